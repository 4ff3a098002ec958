/* Paints the scene of a tree. An emphasis says which of its nodes are highlighted. */
#pragma once

#include "draw/canvas/canvas.h"
#include "draw/trees/tree-scene.h"

/* The first two fields are a node, or HUF_NONE. */
typedef struct {
    uint32_t selected;   /* highlighted, with its path from the root */
    uint32_t hovered;    /* outlined */
    NodeSet highlighted; /* shown without their paths */
} TreeEmphasis;

/* Returns an emphasis that has a selection and nothing else. */
static inline TreeEmphasis emphasis_on(uint32_t selected)
{
    return (TreeEmphasis){selected, .hovered = HUF_NONE};
}

/* Paints the scene. Below scale 1 text would be too small to read, so only the shapes are
 * painted. */
void tree_paint(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis);

/* Does the same for a slide, and leaves out the nodes that cairo's clip would cut. */
void tree_paint_uncut(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis);

/* Paints a small tree unfolded, centred in a box, at the scale that fits or at `max_scale`. Its
 * text shrinks with it, however small that makes it. */
void tree_paint_whole(const Canvas *canvas, const Code *code, Box box, double max_scale);

/* Paints the shapes alone of a small tree, to fill a box. */
void tree_paint_thumbnail(const Canvas *canvas, const Code *code, Box box);

/* Paints thin scroll bars along the edges of a frame of this size, if the tree's extent does not
 * fit in it. */
void tree_paint_scroll_bars(const Canvas *canvas, Box extent, double width, double height);
