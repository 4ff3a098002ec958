/* This module writes a tree as text from which another program draws it: Graphviz, whose language
 * is DOT, or LaTeX. */
#pragma once

#include "study/analysis/analysis.h"

#include <stdio.h>

/* TeX runs out of memory on larger trees. */
#define MAX_LATEX_LEAVES 256

void tree_print_dot(const Analysis *analysis, FILE *out);

/* Prints the tree for LaTeX's `forest` package, shrunk to the width of the line if need be. It must
 * have at most MAX_LATEX_LEAVES leaves, and goes between latex_begin() and latex_end(). */
void tree_print_latex(const Analysis *analysis, FILE *out);
