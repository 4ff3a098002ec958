/* The figures and sentences that sum up an analysis, for the window and for `huf codes`. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    const char *term;
    char *value;
} Figure;

#define MAX_FIGURES 16

typedef struct {
    Figure items[MAX_FIGURES];
    size_t count;
} Figures;

Figures summary_figures(const Analysis *analysis);
void figures_clear(Figures *figures);

/* Entropy over mean length, from 0 to 1. */
double summary_efficiency(const Analysis *analysis);

/* 105 distinct bytes */
char *summary_alphabet(const Analysis *analysis);

/* "per byte", "per character" or "per symbol". */
const char *summary_per_unit(const Analysis *analysis);

/* The bits of the shortest code in which every symbol has the same length. */
unsigned summary_fixed_length(const Analysis *analysis);

/* Before and after: bytes, or for a table the bits of a fixed-length code and of this one. */
char *summary_sizes(const Analysis *analysis);

/* The entropy and the mean length, on one line. */
char *summary_means(const Analysis *analysis);

/* What compression saves, or has saved for an opened .HUF. */
char *summary_saving(const Analysis *analysis);

/* What is unusual about this source, or NULL. */
char *summary_remark(const Analysis *analysis);

/* "a" or "␣ (space)" for a leaf, "14 symbols" for an inner node. */
char *describe_node_title(const Analysis *analysis, uint32_t node);

/* 68,302 times · 6.53% · 4 bits */
char *describe_node_figures(const Analysis *analysis, uint32_t node);

/* Both, and the code, in a sentence for a screen reader or a tooltip. */
char *describe_node(const Analysis *analysis, uint32_t node);
