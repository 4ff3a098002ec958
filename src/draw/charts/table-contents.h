/* Ramure draws these tables. Each borrows its argument, and reads it as it is painted. */
#pragma once

#include "code/given/proposal.h"
#include "code/working/working-table.h"
#include "draw/charts/table-paint.h"

/* The rows of these three are ranks. The first has only the symbol, its weight and its code. */
TableContent brief_code_table(const Code *code);
TableContent full_code_table(const Code *code);
TableContent proposal_table(const Proposal *proposal);

/* Asks for the codes from the rank `answered` on, but for that of the rank `lit`. */
TableContent asking_code_table(const Code *code, uint32_t answered, uint32_t lit);

/* Has a row for every node of the construction, and fills only the first `node_count` of them. */
TableContent node_table(const Code *code, uint32_t node_count);

/* Has the list that a construction cuts, with the codes as far as a step. */
TableContent cut_table(const Code *code, uint32_t step);

TableContent working_table(const Working *working);
