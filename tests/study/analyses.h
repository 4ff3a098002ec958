/* Makes codes for the tests, and writes them as texts that are easy to compare. */
#pragma once

#include "check.h"
#include "rules.h"
#include "samples.h"

#include "base/memory.h"
#include "sources/source.h"

/* These fail the test if the source is refused. A text is read as bytes. */
Code *analyse(Source source);
Code *analyse_table(const char *table, const Construction *rule);
Code *analyse_text(const char *text, const Construction *rule);

/* Returns a shuffled text of that many distinct letters, up to 26. Many of their counts tie. */
char *random_text_with_ties(size_t distinct, uint64_t *seed);

/* Returns "a 1, b 01, c 00", in the order of the symbols. */
char *list_codes(const Code *code);

/* Returns "a=1, b=2". */
char *list_weights(const Code *code);

/* Returns "((c b) a)" for the tree below a node. */
char *write_subtree(const Code *code, const Tree *tree, uint32_t node);

/* Returns the fewest bits that any prefix code takes for two weights or more. */
uint64_t optimal_cost(const uint64_t *weights, size_t count);

/* Prints at the end of a string, which may start as NULL. */
__attribute__((format(printf, 2, 3))) void append(char **text, const char *pattern, ...);

/* Compares the code, the place, the subject, the choices and the limit of two problems, then frees
 * the first. */
void check_problem(Problem *found, Problem wanted);
