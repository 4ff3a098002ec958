/* Codewords are the codes that the user has given to some symbols, apart from any weights. They go
 * by the symbols' labels, so they outlast an edit of the source. */
#pragma once

#include "code/given/proposal.h"

#define MAX_CODEWORDS ((size_t)8 * MAX_PROPOSED_SYMBOLS)

typedef struct {
    char *label;
    uint32_t rank; /* tells apart two symbols that have one label, such as LF and the block "LF" */
    char *word;
} Codeword;

/* This is a shared value. */
typedef struct Codewords {
    uint32_t count;
    Codeword entries[];
} Codewords;

/* The second fills in what the first makes. It leaves out an empty word. */
Codewords *codewords_new(uint32_t capacity);
void codewords_add(Codewords *codewords, const char *label, uint32_t rank, const char *word);

/* NULL is equal to codewords that have no entry. */
bool codewords_equal(const Codewords *a, const Codewords *b);

/* Returns the codes of a proposal. It also keeps those of `earlier`, which may be NULL, whose
 * symbols the proposal lacks: they may be gone only for a moment. */
Codewords *codewords_of_proposal(const Proposal *proposal, const Codewords *earlier);

/* Returns the codewords of a code that can be given, with the two branches of an inner node
 * swapped. More than two each move one place to the right, and the last comes first. */
Codewords *codewords_with_swap(const Code *code, uint32_t node);

/* Sets the code of each symbol that the proposal has. Returns NULL if it has them all. */
Problem *proposal_set_codewords(Proposal *proposal, const Codewords *codewords);
