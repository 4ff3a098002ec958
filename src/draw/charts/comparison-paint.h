/* Paints a comparison of the methods. On the left is a bar for each compressed size, and on the
 * right a plot of bits per symbol against block size. */
#pragma once

#include "draw/canvas/canvas.h"
#include "study/compare/comparison-text.h"

/* Fills an area of this size at `scale`, or at a smaller one if the area is too small for that. */
void comparison_paint(const Canvas *canvas, const Comparison *comparison, Point size, double scale);

/* These paint the plot alone, and one bar that fills a box, for a page that has its own table. */
void comparison_paint_plot(const Canvas *canvas, const Comparison *comparison, Point size,
                           double scale);
void comparison_paint_bar(const Canvas *canvas, SizeParts parts, bool is_method, Box bar);
