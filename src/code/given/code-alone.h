/* A code alone is given with no weights, as many exercises give one. It has a tree and messages,
 * and no figures. It need not be a prefix code: a symbol may then sit on an inner node. */
#pragma once

#include "code/given/proposal.h"

extern const Construction code_alone_construction;

/* Returns the code of a proposal that has a code for every symbol. */
Code *code_alone_new(const Proposal *proposal, Problem **problem);

/* Says whether it is a prefix code, whether every message has one reading, and whether Huffman's
 * algorithm could have built it. */
char *describe_code_alone(const Code *code);
