/* This module puts the verdict on a proposed code into the user's words. The proposal must have
 * been through proposal_judge(). */
#pragma once

#include "code/given/proposal.h"

/* Returns the verdict in sentences, with an example of two readings if the code is ambiguous. */
char *proposal_describe_verdict(const Proposal *proposal);

/* Returns one line with the Kraft sum and, if there are weights, the cost of the code and that of
 * an optimal one. */
char *proposal_describe_figures(const Proposal *proposal);
char *explain_kraft_sum(const Proposal *proposal);
