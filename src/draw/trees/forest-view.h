/* Fits a forest, the trees at one step of Huffman's algorithm, into a frame of a given size. The
 * roots stand in a row, in their order. What does not fit is folded into triangles, or left out and
 * replaced by a gap that says how many roots are missing. */
#pragma once

#include "draw/trees/tree-paint.h"

typedef struct {
    Diagram *diagram;
    TreeScene *scene;
    TreeEmphasis emphasis; /* what the step is about */
    double
        floor; /* before the first join, the y down to which the heaviest leaf's bar goes; or 0 */
} ForestView;

typedef struct {
    WeightDisplay weights;
    double width;
    double height;
    double min_scale;
} ForestFrame;

/* `wanted` is a node to unfold the forest down to, as far as the frame allows, or HUF_NONE. The
 * view borrows the typesetter. */
ForestView *forest_view_new(const Forest *forest, uint32_t wanted, ForestFrame frame,
                            Typesetter *typesetter);
void forest_view_free(ForestView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ForestView, forest_view_free)

/* Returns the view's emphasis, with `selected` as its selection unless that is HUF_NONE. */
TreeEmphasis forest_view_emphasis(const ForestView *view, uint32_t selected);

/* Before the first join, a bar hangs under each leaf, as long as its weight. This paints those, in
 * the room that the trees will take. */
void forest_view_paint_bars(const Canvas *canvas, const ForestView *view);

/* Paints the bars and the trees, with no selection. */
void forest_view_paint(const Canvas *canvas, const ForestView *view);
