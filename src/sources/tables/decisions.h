/* These make the three decisions that table-reader.c describes. Each has a file of its own. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/columns.h"
#include "sources/tables/table-kind.h"

/* Returns a sheet to clear. It has no row if the text is blank, or the work was cancelled. */
Sheet cut_at_separator(const TableKind *kind, const char *text, const huf_options *options);

/* Returns a sheet with one symbol to a row, which borrows from the first, and leaves out as many
 * rows at its top as *headings then says. It has no row if the table runs down already. */
Sheet turn_downwards(const TableKind *kind, const Sheet *sheet, size_t *headings);

/* `header` may be NULL. The rows of data start at the index `first`. Clear the result. */
Columns columns_find(const TableKind *kind, const Sheet *sheet, const Row *header, size_t first);
