/* A comparison: a bar for each size, and beside them bits per symbol against block size. */
#pragma once

#include "draw/canvas/canvas.h"
#include "study/compare/comparison.h"

/* At scale 1, it needs this much. */
#define COMPARISON_WIDTH 660.0
#define COMPARISON_HEIGHT 330.0

void comparison_paint(const Canvas *canvas, const Comparison *comparison, double width,
                      double height);
