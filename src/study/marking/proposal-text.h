/* The verdict on a proposed code, in the user's words and in JSON. */
#pragma once

#include "study/marking/proposal.h"
#include "study/text/text-table.h"

char *proposal_describe_verdict(const Proposal *proposal);

/* Its Kraft sum, and its cost against the optimum. */
char *proposal_describe_figures(const Proposal *proposal);

/* In DOT, its tree; in the other forms, a table. Text and JSON add the verdict. */
void proposal_print(const Proposal *proposal, Format form, FILE *out);
