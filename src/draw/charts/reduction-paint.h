/* Paints a reduction table as far as one step. A bracket holds the roots that are joined, and a
 * line leads from it to their sum in the next column. Lengths are at scale 1. */
#pragma once

#include "code/steps/reduction.h"
#include "draw/canvas/canvas.h"

/* Returns the size of the whole table, for a code that has one. */
Point reduction_size(const Code *code, Typesetter *typesetter);

/* Paints it in an area, enlarged if there is room. It never shrinks: where it does not fit, the
 * earlier columns and the heaviest rows are left out. */
void reduction_paint(const Canvas *canvas, const Code *code, uint32_t step, Box area);
