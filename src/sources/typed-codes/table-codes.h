/* This module reads the codes that a person has typed, alone or beside their weights. */
#pragma once

#include "code/given/proposal.h"
#include "sources/tables/table-reader.h"

/* Reads a table of symbols and codes, as table_read() does. */
Problem *table_of_codes_read(const char *text, unsigned arity, Table *table);

/* Sets one code to the value of an entry. Returns NULL, or why that cannot be a code. */
Problem *proposal_set_entry(Proposal *proposal, uint32_t rank, const TableEntry *entry);

/* Sets the codes from a typed table of symbols and codes. Returns NULL, or the first problem. */
Problem *proposal_read(Proposal *proposal, const char *text);

/* Does the same from a table of weights. A header must name its codes, or else weights such as 10
 * and 11 could pass for them. */
Problem *proposal_read_column(Proposal *proposal, const TypedTable *weights);
