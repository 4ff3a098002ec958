/* A tree seen through a frame: how far it is folded, zoomed and panned, and what the keys do. */
#pragma once

#include "draw/trees/tree-scene.h"

typedef struct {
    const Diagram *diagram;
    TreeScene *scene; /* in the frame's coordinates; each change replaces or moves it */
    double width;
    double height;
    double min_scale;
    double zoom; /* 1 is the fit */
    bool shows_all;
    GArray *opened; /* of uint32_t: the triangles that the user has opened */
    uint32_t selected;
} TreeViewport;

typedef enum {
    STEP_UP,
    STEP_DOWN,
    STEP_LEFT,
    STEP_RIGHT,
    STEP_BIT_0,
    STEP_BIT_1,
    STEP_ROOT,
} TreeStep;

/* Text is never smaller than SMALL_TEXT × min_scale. */
TreeViewport *tree_viewport_new(const Diagram *diagram, double width, double height,
                                double min_scale);
void tree_viewport_free(TreeViewport *viewport);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeViewport, tree_viewport_free)

void tree_viewport_resize(TreeViewport *viewport, double width, double height);

/* Selects a node, or nothing. A hidden node is unfolded and brought into the frame. */
void tree_viewport_select(TreeViewport *viewport, uint32_t node);

/* The same for a node picked in the tree itself: if it shows, nothing folds under the pointer. */
void tree_viewport_pick(TreeViewport *viewport, uint32_t node);

/* Opens a triangle. Lighter nodes may fold to make room. */
void tree_viewport_open(TreeViewport *viewport, uint32_t node);

/* Zooming in unfolds more, around the node nearest to `anchor`. */
void tree_viewport_zoom(TreeViewport *viewport, double factor, Point anchor);

void tree_viewport_pan(TreeViewport *viewport, double dx, double dy);
void tree_viewport_show_all(TreeViewport *viewport, bool shows_all);

/* Back to the folded tree that fills the frame. */
void tree_viewport_fit(TreeViewport *viewport);

/* Where a key leads from the selection: the same node if it leads nowhere. */
uint32_t tree_viewport_step(const TreeViewport *viewport, TreeStep step);

/* The scene with its margin: what panning can bring into the frame. */
Box tree_viewport_extent(const TreeViewport *viewport);
