/* Makes analyses for the tests, and writes them as texts that are easy to compare. */
#pragma once

#include "check.h"
#include "samples.h"

#include "base/memory.h"
#include "sources/source.h"

void analysis_clear(Analysis **analysis);

/* Declares a pointer to an analysis that is freed when it goes out of scope. */
#define AUTO_ANALYSIS __attribute__((cleanup(analysis_clear))) Analysis

/* These fail the test if the source is refused. A text is read as bytes. */
Analysis *analyse(Source source);
Analysis *analyse_table(const char *table, Rule rule);
Analysis *analyse_text(const char *text, Rule rule);

/* Returns a shuffled text of that many distinct letters, up to 26. Many of their counts tie. */
char *random_text_with_ties(size_t distinct, uint64_t *seed);

/* Returns "a 1, b 01, c 00", in the order of the symbols. */
char *list_codes(const Analysis *analysis);

/* Returns "a=1, b=2". */
char *list_weights(const Analysis *analysis);

/* Returns "((c b) a)" for the tree below a node. */
char *write_subtree(const Analysis *analysis, const huf_node *nodes, uint32_t node);

/* Returns the fewest bits that any prefix code takes for two weights or more. */
uint64_t optimal_cost(const uint64_t *weights, size_t count);

/* Prints at the end of a string, which may start as NULL. */
__attribute__((format(printf, 2, 3))) void append(char **text, const char *pattern, ...);

/* Compares the code, the place, the subject, the choices and the limit of two problems, then frees
 * the first. */
void check_problem(Problem *found, Problem wanted);
