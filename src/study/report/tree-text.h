/* A tree as text that other programs draw. */
#pragma once

#include "study/analysis/analysis.h"

#include <stdio.h>

/* TeX runs out of memory on larger trees. */
#define MAX_LATEX_LEAVES 256

void tree_print_dot(const Analysis *analysis, FILE *out);

/* A `forest` environment, shrunk to the line's width if need be. */
void tree_print_latex(const Analysis *analysis, FILE *out);
