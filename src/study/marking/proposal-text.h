/* This module prints a proposed code beside Ramure's own, with its verdict. The proposal must have
 * been through proposal_judge(). */
#pragma once

#include "base/text/text-table.h"
#include "code/given/proposal.h"

/* Prints the proposal's tree in DOT, an object in JSON, and a table in the other formats. Markdown
 * adds the figures, and text adds the verdict too. The verdict must not be VERDICT_INCOMPLETE. */
void proposal_print(const Proposal *proposal, Format form, FILE *out);
