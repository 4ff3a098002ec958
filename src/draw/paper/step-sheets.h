/* Sets the steps of the construction several to an A4 page, in order, each with its sentence. */
#pragma once

#include "code/weight-text.h"
#include "draw/canvas/canvas.h"

unsigned step_sheets_count(const Analysis *analysis);

/* Paints a page, counted from 0. */
void step_sheet_paint(const Canvas *canvas, const Analysis *analysis, WeightDisplay weights,
                      unsigned page);

/* Paints one step and its caption from (0, 0), at this scale or a larger one. */
void step_paint(const Canvas *canvas, const Analysis *analysis, uint32_t step,
                WeightDisplay weights, Point size, double scale);
