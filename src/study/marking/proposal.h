/* A code that the user proposes, judged against the optimum. */
#pragma once

#include "study/analysis/analysis.h"
#include "study/base/problem.h"

#define MAX_PROPOSED_SYMBOLS 512
#define MAX_PROPOSED_LENGTH 64

typedef enum {
    VERDICT_OPTIMAL,
    VERDICT_NOT_OPTIMAL,
    VERDICT_NOT_PREFIX,
    VERDICT_INCOMPLETE, /* a symbol has no code yet */
} Verdict;

typedef struct {
    const Analysis *analysis;
    char **codes; /* in the order of analysis->ranked; "" for none */
    uint32_t count;

    /* What proposal_judge() works out. */
    Verdict verdict;
    uint64_t bits;
    double kraft_sum;
    uint32_t prefix_pair[2]; /* ranks: the first's code starts the second's. Or the first that has
                                none. */
} Proposal;

/* With no code yet; or NULL with *problem set if there are too many symbols. */
Proposal *proposal_new(const Analysis *analysis, Problem **problem);
void proposal_free(Proposal *proposal);

/* Keeps the 0s and 1s of `code`, up to MAX_PROPOSED_LENGTH. */
void proposal_set_code(Proposal *proposal, uint32_t rank, const char *code);

/* Sets the codes from a table. Returns NULL, or the first problem. */
Problem *proposal_read(Proposal *proposal, const char *text);

void proposal_judge(Proposal *proposal);

/* Its tree, with the unused branches. */
Analysis *proposal_draw(const Proposal *proposal);
