/* Paints a histogram that histogram.h has laid out. */
#pragma once

#include "draw/canvas/canvas.h"
#include "draw/charts/histogram.h"

/* `selected` and `hovered` are nodes of the tree, or HUF_NONE. Selecting an inner node highlights
 * the bars of all the symbols below it. */
void histogram_paint(const Canvas *canvas, const Histogram *histogram, uint32_t selected,
                     uint32_t hovered);
