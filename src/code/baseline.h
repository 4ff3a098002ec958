/* This module works out what a source takes at the fixed length of its baseline. With more than two
 * digits, the lengths count digits. */
#pragma once

#include "code/code.h"

/* Returns the fewest digits that are enough if every code has the same length. It is at least 1. */
unsigned shortest_fixed_length(const Code *code);

/* Returns the baseline's length. That of 8 or 7 bits is for a unit, and grows if it cannot tell all
 * the symbols apart. The shortest is for a symbol, which may be a block. */
unsigned baseline_length(const Code *code);

/* Returns how many things take that length. It counts as the weights do. */
uint64_t baseline_count(const Code *code);

/* Returns what a symbol takes at the baseline: this one, or on average. */
unsigned baseline_length_of(const Code *code, const Symbol *symbol);
double baseline_mean_length(const Code *code);

/* Returns the share of the baseline that the code saves. It is negative for a longer code. */
double baseline_saving(const Code *code);

/* Returns "With an 8-bit code" or the like, to stand beside what the baseline takes. */
const char *baseline_title(const Code *code);

/* Writes the length, as in "8 bits per character". */
char *describe_baseline(const Code *code);

/* Returns a sentence if the baseline cannot hold a symbol, or else NULL. */
char *describe_baseline_misfit(const Code *code);
