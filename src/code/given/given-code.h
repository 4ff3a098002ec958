/* Under the rule RULE_GIVEN, the tree is that of the user's own code, such as a handout's. Any
 * prefix code will do. Its joins are put in order of weight, so that they can be shown step by
 * step. */
#pragma once

#include "code/given/proposal.h"

/* Gives a finished analysis the tree of a code. The code is the table `codes`, or if that is NULL a
 * column of `weights`, which may be NULL too. After a problem, the analysis is as it was.
 */
Problem *given_code_apply(Analysis *analysis, const char *codes, const TypedTable *weights);

/* Returns why a judged proposal cannot be the given code, or NULL if it can. */
Problem *given_code_check(const Proposal *proposal);

/* Says whether some choice among ties makes Huffman's algorithm build a judged proposal. Every such
 * code is optimal, but not every optimal code is one of them. */
bool huffman_can_build(const Proposal *proposal);

/* Says whether the code of an analysis is within the limits of a proposal. */
bool code_can_be_given(const Analysis *analysis);

/* Returns the table of an analysis's codes, with the two branches of an inner node swapped. The
 * code must be one that can be given. */
char *given_code_with_swap(const Analysis *analysis, uint32_t node);
