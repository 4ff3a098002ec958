/* This module works out what a code costs, and says it in the user's language. A figure is one line
 * of a summary: a term such as "Entropy H", and its value. */
#pragma once

#include "code/code.h"

typedef struct {
    const char *term;
    char *value;
    const char *formula; /* these two are set by list_figures() only */
    char *meaning;
    double length; /* in bits per symbol; only figure_costs() sets it */
} Figure;

#define MAX_FIGURES 16

typedef struct {
    Figure items[MAX_FIGURES];
    size_t count;
} Figures;

/* The first takes over the value, and returns the new figure. The second frees the strings. */
Figure *figures_add(Figures *figures, const char *term, char *value);
void figures_clear(Figures *figures);

/* Returns what the source takes at fixed lengths, and last with this code. */
Figures figure_costs(const Code *code);

/* Returns the entropy divided by the mean length, which is from 0 to 1. */
double figure_efficiency(const Code *code);

/* Says how many different symbols occur, as in "105 distinct bytes". */
char *figure_distinct_symbols(const Code *code);

/* Returns "per byte", "per character" or "per symbol". */
const char *figure_per_unit(const Code *code);

/* Returns the fewest bits that are enough if every code has the same length. It is at least 1. */
unsigned figure_fixed_length(const Code *code);

/* Returns the bits that a unit takes before any compression: 8 for a byte, and 7 for a character as
 * in ASCII, or more if that is too few. For a table, it is a symbol's shortest fixed length. */
unsigned figure_plain_length(const Code *code);

/* Writes that length, as in "7 bits per character". */
char *figure_plain_rate(const Code *code);

/* Says whether a total number of bits can be shown. Probabilities have only a mean length. */
bool figure_has_counts(const Code *code);

/* The first returns the number of bits at that length, as in "63", and the second those with this
 * code, as in "24 bits". The third gives "63 → 24 bits". With no counts, all are per symbol. */
char *figure_plain_bits(const Code *code);
char *figure_coded_bits(const Code *code);
char *figure_bits(const Code *code);

/* Sets the code against the best, as in "4,909 bits; Huffman’s own tree would take 4,741". */
char *figure_against_optimum(const Code *code);

/* Returns the entropy and the mean length, on one line. */
char *figure_entropy_and_mean(const Code *code);
