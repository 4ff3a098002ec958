/* Fits a forest, the trees at one step of Huffman's algorithm, into a frame of a given size. The
 * roots stand in their order, on as many lines as lets them be large. What does not fit is folded
 * into triangles, or left out and replaced by a gap that says how many roots are missing. */
#pragma once

#include "draw/trees/root-lines.h"
#include "draw/trees/tree-paint.h"

/* On a slide, a few leaves are enlarged up to this many times the smallest scale. */
#define MAX_SLIDE_ENLARGEMENT 4.0

typedef struct {
    WeightDisplay weights;
    double width;
    double height;
    double min_scale;
    double max_enlargement;
} ForestFrame;

typedef struct {
    const Forest *forest;
    ForestFrame frame;
    Diagram *diagram;
    TreeScene *scene;
    TreeEmphasis emphasis; /* what the step is about */
    double floor;          /* the y down to which the heaviest leaf's bar goes; or 0 for no bars */
} ForestView;

/* `wanted` is a node to unfold the forest down to, as far as the frame allows, or HUF_NONE. The
 * view borrows the typesetter. */
ForestView *forest_view_new(const Forest *forest, uint32_t wanted, ForestFrame frame,
                            Typesetter *typesetter);

/* Does the same in the frame of another view, and keeps each tree on the line that it has there, if
 * it can. */
ForestView *forest_view_new_like(const Forest *forest, const ForestView *model);

void forest_view_free(ForestView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ForestView, forest_view_free)

/* Returns the line of the tree that holds a node, from 0; or HUF_NONE if that tree is left out. */
uint32_t forest_view_line_of(const ForestView *view, uint32_t node);

/* Returns the view's emphasis, with `selected` as its selection unless that is HUF_NONE. */
TreeEmphasis forest_view_emphasis(const ForestView *view, uint32_t selected);

/* While the leaves stand alone on one line, a bar hangs under each leaf, as long as its weight.
 * This paints those, in the room that the trees will take. */
void forest_view_paint_bars(const Canvas *canvas, const ForestView *view);

/* Paints the bars and the trees, with no selection. */
void forest_view_paint(const Canvas *canvas, const ForestView *view);
