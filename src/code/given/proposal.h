/* A proposal is a code that the user gives for the symbols of a source. This module judges whether
 * it is a prefix code (no symbol's code starts another's), and whether it is optimal.
 *
 * It also works out the Kraft sum, which adds 1 / arity^length over the codes. A prefix code has a
 * sum of at most 1, and of exactly 1 if its tree has no unused branch. */
#pragma once

#include "base/text/large-count.h"
#include "code/code.h"

#define MAX_PROPOSED_SYMBOLS 512
#define MAX_PROPOSED_LENGTH 64

typedef enum {
    VERDICT_OPTIMAL, /* for a code with no weights: some weights would make it Huffman's */
    VERDICT_NOT_OPTIMAL,
    VERDICT_NOT_PREFIX,
    VERDICT_INCOMPLETE, /* a symbol that occurs has no code yet */
} Verdict;

typedef struct {
    const Code *code; /* the one that it is set against, which ranks the symbols */
    char **codes;     /* by rank, as in code->ranked; "" for a symbol with no code */
    uint32_t count;

    /* proposal_judge() works out the fields from here on. */
    Verdict verdict;
    LargeCount bits; /* the cost: the sum of weight × length */
    double kraft_sum;
    int kraft_exponent; /* the sum is a fraction over the arity to this power, and no lower */

    /* For VERDICT_NOT_PREFIX, these are the ranks of two symbols, and the code of the first starts
     * that of the second. For VERDICT_INCOMPLETE, the first is the rank of a symbol with no
     * code. */
    uint32_t prefix_pair[2];
} Proposal;

/* Returns a proposal with no code yet, or NULL with *problem set if there are too many symbols.
 * Drop it with shared_unref(). */
Proposal *proposal_new(const Code *code, Problem **problem);

/* Sets a symbol's code to the digits of `word`, up to MAX_PROPOSED_LENGTH of them. Other
 * characters, and digits past the code's arity, are skipped. */
void proposal_set_code(Proposal *proposal, uint32_t rank, const char *word);

/* Sets the codes to those of the code that it is set against. */
void proposal_copy_codes(Proposal *proposal);

/* Returns a judged proposal with those codes. The code must be within the limits. */
Proposal *proposal_of_code(const Code *code);

/* Returns the length of all the codes together. */
uint32_t proposal_count_bits(const Proposal *proposal);

/* Works out the verdict, the cost and the Kraft sum. Call it again after any code changes. */
void proposal_judge(Proposal *proposal);

/* Returns a new code whose tree is that of the proposed code, with its unused branches. */
Code *proposal_to_code(const Proposal *proposal);
