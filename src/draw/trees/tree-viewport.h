/* A viewport shows a tree in a frame of a given size. It keeps how the tree is folded, zoomed and
 * panned and which node is selected, and it keeps a scene up to date with them. */
#pragma once

#include "draw/trees/tree-scene.h"

typedef struct {
    const Diagram *diagram;
    TreeScene *scene; /* in the frame's coordinates; each change replaces or moves it */
    double width;
    double height;
    double min_scale;
    double zoom;       /* 1 is the usual size, at which a folded tree fits the frame */
    bool shows_all;    /* no node is folded */
    GArray *opened;    /* of uint32_t: the triangles that the user has opened */
    uint32_t selected; /* a node, or HUF_NONE */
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

/* The tree is folded rather than drawn below `min_scale`, so that its text can be read. The diagram
 * must outlive the viewport. */
TreeViewport *tree_viewport_new(const Diagram *diagram, double width, double height,
                                double min_scale);
void tree_viewport_free(TreeViewport *viewport);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeViewport, tree_viewport_free)

void tree_viewport_resize(TreeViewport *viewport, double width, double height);

/* Selects a node, or nothing for HUF_NONE. A hidden node is unfolded and brought into the frame. */
void tree_viewport_select(TreeViewport *viewport, uint32_t node);

/* Selects a node that the user picked in the tree itself. If it already shows, the folding stays as
 * it is, so that nothing folds under the pointer. */
void tree_viewport_pick(TreeViewport *viewport, uint32_t node);

/* Opens a triangle, and ignores any other node. Lighter nodes may fold to make space. */
void tree_viewport_open(TreeViewport *viewport, uint32_t node);

/* Multiplies the zoom by `factor`, around the node nearest to `anchor`. Zooming in unfolds more. */
void tree_viewport_zoom(TreeViewport *viewport, double factor, Point anchor);

/* Moves the tree by this many pixels, or as far as its extent allows. */
void tree_viewport_pan(TreeViewport *viewport, double dx, double dy);

/* Unfolds the whole tree or folds it again, and resets the zoom. A tree of more than
 * MAX_WHOLE_LEAVES leaves stays folded. */
void tree_viewport_show_all(TreeViewport *viewport, bool shows_all);

/* Goes back to the folded tree that fills the frame, and forgets the triangles that were opened. */
void tree_viewport_reset(TreeViewport *viewport);

/* Returns the node that a key leads to from the selection, without selecting it. If the key leads
 * nowhere, that is the node that it started from. */
uint32_t tree_viewport_step(const TreeViewport *viewport, TreeStep step);

/* Returns the bounds of the scene with a margin, which is all that panning can bring into the
 * frame. */
Box tree_viewport_extent(const TreeViewport *viewport);
