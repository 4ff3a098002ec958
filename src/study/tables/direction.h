/* This module makes the reader's second decision: whether a table runs down, across, or in pairs
 * along its lines. A header that names the values settles that it runs down. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

/* Returns a sheet with one symbol to a row, which borrows from the first, and leaves out as many
 * rows at its top as *headings then says. It has no row if the table runs down already. */
Sheet turn_downwards(const TableKind *kind, const Sheet *sheet, size_t *headings);
