/* Painting a histogram. */
#pragma once

#include "draw/canvas/canvas.h"
#include "draw/charts/histogram.h"

/* Both are nodes, or HUF_NONE. A selected inner node lights the bars of all its symbols. */
void histogram_paint(const Canvas *canvas, const Histogram *histogram, uint32_t selected,
                     uint32_t hovered);
