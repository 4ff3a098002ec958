/* A bare list has values and no symbols, as in "0.49 0.26 0.25" or "P = (1/2; 1/4; 1/4)". They
 * stand on one line, or one to a line. Their symbols are named a, b, c and so on. */
#pragma once

#include "sources/tables/table-kind.h"
#include "sources/tables/table.h"

/* Says whether the text is such a list, and if so fills the table but for its labels. Clear the
 * table either way. If it would be one but for a few cells, *fault names the first of them. */
bool read_bare_list(const char *text, const TableKind *kind, Table *table, Problem **fault);
