/* This module puts the verdict on a proposed code into the user's words, or into JSON. The proposal
 * must have been through proposal_judge(). */
#pragma once

#include "base/text/text-table.h"
#include "code/given/proposal.h"

/* Returns the verdict in sentences, with an example of two readings if the code is ambiguous. */
char *proposal_describe_verdict(const Proposal *proposal);

/* Returns one line with the Kraft sum, the cost of the code and the cost of an optimal one. */
char *proposal_describe_figures(const Proposal *proposal);
const char *explain_kraft_sum(void);

/* Prints the verdict and its figures as further members of a JSON object. */
void proposal_print_json_members(const Proposal *proposal, FILE *out);

/* Prints the proposal's tree in DOT, an object in JSON, and a table in the other formats. Markdown
 * adds the figures, and text adds the verdict too. The verdict must not be VERDICT_INCOMPLETE. */
void proposal_print(const Proposal *proposal, Format form, FILE *out);
