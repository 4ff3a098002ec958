/* This module says what a code costs, in the user's language. A figure is one line of a summary: a
 * term such as "Entropy H", and its value. */
#pragma once

#include "code/code.h"

/* The fields after `number` may be NULL. */
typedef struct {
    const char *term;
    char *value;
    double number; /* the value, for a bar or a spreadsheet */
    char *formula;
    char *calculation; /* the formula with the source's numbers put in */
    const char *meaning;
} Figure;

#define MAX_FIGURES 24

typedef struct {
    Figure items[MAX_FIGURES];
    size_t count;
} Figures;

/* The first takes over the figure's strings, and the second frees them all. */
void figures_add(Figures *figures, Figure figure);
void figures_clear(Figures *figures);

/* Returns the formula and its calculation, as in "H / L = 1.8177 / 1.83". */
char *figure_working(const Figure *figure);

/* Returns what the source takes at fixed lengths, and last with this code. Their numbers are the
 * mean lengths of a symbol. */
Figures figure_costs(const Code *code);

/* Says whether Huffman's code must be shown beside this one, which is another's work. */
bool figure_needs_optimum(const Code *code);

/* Says how many different symbols occur, as in "105 distinct bytes". */
char *figure_distinct_symbols(const Code *code);

/* Writes a mean length or an entropy, as in "4.5301 bits per byte". */
char *format_per_unit(const Code *code, unsigned arity, double digits);

/* Says whether a total number of bits can be shown. Probabilities have only a mean length. */
bool figure_has_counts(const Code *code);

/* The first returns the number of bits at the baseline, as in "63", and the second those with this
 * code, as in "24 bits". The third gives "63 → 24 bits". With no counts, all are per symbol. */
char *figure_plain_bits(const Code *code);
char *figure_coded_bits(const Code *code);
char *figure_bits(const Code *code);

/* Returns what Huffman's code takes, in the same way. */
char *figure_optimal_bits(const Code *code);

/* Sets the code against the best, as in "4,909 bits; Huffman’s own tree would take 4,741". */
char *figure_against_optimum(const Code *code);

/* Returns the entropy and the mean length, on one line. */
char *figure_entropy_and_mean(const Code *code);
