/* A forest in a frame. The roots stand in a row, in their order; what there is no room for is
 * folded into triangles, or left out behind a gap. */
#pragma once

#include "draw/trees/tree-paint.h"

typedef struct {
    Diagram *diagram;
    TreeScene *scene;
    TreeEmphasis emphasis; /* what the step is about */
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

/* With a selection on top, if that is not HUF_NONE. */
TreeEmphasis forest_view_emphasis(const ForestView *view, uint32_t selected);
