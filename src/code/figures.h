/* This module sums up an analysis in the user's language, for the window and for `huf codes`. A
 * figure is one line of that summary: a term such as "Entropy H", and its value. Each `char *` that
 * is returned is the caller's to free. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    const char *term;
    char *value;
    double length; /* in bits per symbol; only summary_costs() sets it */
} Figure;

#define MAX_FIGURES 16

typedef struct {
    Figure items[MAX_FIGURES];
    size_t count;
} Figures;

/* Returns the figures that apply to this source. figures_clear() frees their values. */
Figures summary_figures(const Analysis *analysis);
void figures_clear(Figures *figures);

/* Returns what the source takes at fixed lengths, and last with this code. */
Figures summary_costs(const Analysis *analysis);

/* Returns the entropy divided by the mean length, which is from 0 to 1. */
double summary_efficiency(const Analysis *analysis);

/* Says how many different symbols occur, as in "105 distinct bytes". */
char *summary_distinct_symbols(const Analysis *analysis);

/* Returns "per byte", "per character" or "per symbol". */
const char *summary_per_unit(const Analysis *analysis);

/* Returns the fewest bits that are enough if every code has the same length. It is at least 1. */
unsigned summary_fixed_length(const Analysis *analysis);

/* Returns the bits that a unit takes before any compression: 8 for a byte, and 7 for a character as
 * in ASCII, or more if that is too few. For a table, it is the shortest fixed length of a symbol.
 */
unsigned summary_plain_length(const Analysis *analysis);

/* Writes that length, as in "7 bits per character". */
char *summary_plain_rate(const Analysis *analysis);

/* Says whether a total number of bits can be shown. Probabilities have only a mean length. */
bool summary_has_counts(const Analysis *analysis);

/* Returns the bits at that length and with this code, as in "63 → 24 bits". With no
 * counts, they are per symbol. */
char *summary_bits(const Analysis *analysis);

/* Sets the code against the best, as in "4,909 bits; Huffman’s own tree would take 4,741". */
char *summary_against_optimum(const Analysis *analysis);

/* Says what the two numbers of summary_bits() are. */
char *summary_explain_bits(const Analysis *analysis);

/* Gives the size of the source's .HUF, and says why that is more than its bits. */
char *summary_file_size(const Analysis *analysis);

/* Returns the sizes before and after, as in "13 → 10 bytes". A table has none. */
char *summary_sizes(const Analysis *analysis);

/* Returns the entropy and the mean length, on one line. */
char *summary_entropy_and_mean(const Analysis *analysis);

/* Says what compression saves, or has saved for an opened .HUF. */
char *summary_saving(const Analysis *analysis);

/* Returns sentences on what is unusual about this source, or NULL if nothing is. */
char *summary_remark(const Analysis *analysis);

/* Returns those of them that the user must not miss: what was assumed, and any damage. */
char *summary_warning(const Analysis *analysis);
bool summary_is_damaged(const Analysis *analysis);

/* Returns a title such as "a" or "␣ (space)" for a leaf, and "14 symbols" for an inner node. */
char *describe_node_title(const Analysis *analysis, uint32_t node);

/* Returns a node's weight and share, and a leaf's code length: "68,302 times · 6.53% · 4 bits". */
char *describe_node_figures(const Analysis *analysis, uint32_t node);

/* Returns a node's title, path and figures on two lines, for a screen reader or a tooltip. */
char *describe_node(const Analysis *analysis, uint32_t node);
