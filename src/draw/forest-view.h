/* A forest in a frame. The roots stand in a row, in their order; what there is no room for is
 * folded into triangles, or left out behind a gap. */
#pragma once

#include "draw/tree-paint.h"

typedef struct {
    Diagram *diagram;
    TreeScene *scene;
    uint32_t joined[2]; /* the children of the newest node, or HUF_NONE */
} ForestView;

typedef struct {
    WeightDisplay weights;
    double width;
    double height;
    double min_scale;
} ForestFrame;

/* `wanted` is a node that must show, or HUF_NONE. The view does not keep the forest. */
ForestView *forest_view_new(const Forest *forest, uint32_t wanted, ForestFrame frame,
                            Typesetter *typesetter);
void forest_view_free(ForestView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ForestView, forest_view_free)

/* Lights the two nodes that were just joined. */
TreeEmphasis forest_view_emphasis(const ForestView *view, uint32_t selected);
