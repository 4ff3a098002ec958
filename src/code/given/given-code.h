/* Under the rule Given Code, the tree is that of the user's own code, such as a handout's. Any
 * prefix code will do. Its joins are put in order of weight, so that they can be shown step by
 * step. */
#pragma once

#include "code/given/proposal.h"

/* Returns the tree of any codes, with 0 on the left. Symbols that have one code share its node. */
Tree *tree_of_proposal(const Proposal *proposal);

/* Returns why a judged proposal cannot be the given code, or NULL if it can. */
Problem *given_code_check(const Proposal *proposal);

/* Returns the code of a judged proposal, or NULL with *problem set to that reason. */
Code *given_code_new(const Proposal *proposal, Problem **problem);

/* Says whether some choice among ties makes Huffman's algorithm build a judged proposal. Every such
 * code is optimal, but not every optimal code is one of them. */
bool huffman_can_build(const Proposal *proposal);

/* Says whether a code is within the limits of a proposal. */
bool code_can_be_given(const Code *code);
