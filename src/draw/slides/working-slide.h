/* The working takes two slides: its table, and then its formulas. Lengths are at scale 1. */
#pragma once

#include "draw/slides/slide-caption.h"

/* The table has as many symbols as fit, then a row for the others, and the sums. */
void working_table_paint(const Canvas *canvas, const Code *code, Box area);
SlideCaption working_table_caption(const Code *code);

void formulas_paint(const Canvas *canvas, const Code *code, Box area);
