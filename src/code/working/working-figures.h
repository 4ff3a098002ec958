/* These figures follow the table of the working. Each has its formula, the same with the source's
 * numbers put in, and its value. */
#pragma once

#include "code/figures.h"

/* A worksheet asks for some groups of them only. */
typedef enum {
    WORKING_OF_ENTROPY = 1,
    WORKING_OF_MEAN_LENGTH = 2,
    WORKING_OF_EFFICIENCY = 4,
    WORKING_OF_SPREAD = 8, /* the redundancies and the variance */
    WORKING_OF_SIZE = 16,  /* the bits, the baseline, the ratio and the saving */
    WHOLE_WORKING = 31,
} WorkingGroup;

/* A sum shows up to this many of its terms, where there is room. */
#define USUAL_TERMS 12

/* Adds the figures of some groups, for a code whose weights are not all 0. A sum of more than
 * `max_terms` terms is cut short. */
void figures_add_working(Figures *figures, const Code *code, unsigned groups, uint32_t max_terms);

/* Returns the figure of the baseline alone. Its formula follows `start`. */
Figure figure_of_baseline(const Code *code, const char *start);

/* Says what the letters of the formulas stand for. */
char *explain_formula_letters(const Code *code);
