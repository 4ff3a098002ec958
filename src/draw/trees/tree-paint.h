/* Painting a tree's scene. */
#pragma once

#include "draw/canvas/canvas.h"
#include "draw/trees/tree-scene.h"

typedef struct {
    uint32_t selected; /* lit, with its path from the root; or HUF_NONE */
    uint32_t hovered;
    uint32_t marked[2]; /* lit, with no path */
} TreeEmphasis;

static inline TreeEmphasis emphasis_on(uint32_t selected)
{
    return (TreeEmphasis){selected, HUF_NONE, {HUF_NONE, HUF_NONE}};
}

/* Below scale 1 text would be too small to read, so only the shapes are painted. */
void tree_paint(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis);

/* Thin bars along a frame's edges, where the tree's extent goes past them. */
void tree_paint_overflow(const Canvas *canvas, Box extent, double width, double height);
