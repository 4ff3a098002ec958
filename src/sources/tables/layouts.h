/* A table does not always run down its sheet. This module rearranges the other layouts so that they
 * do. Each function returns a sheet that borrows from the first, and that has no row if the layout
 * is implausible. They leave out the rows above `first_row`. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

/* The symbols run along one line, and their values along another below it. A long table is cut into
 * several such bands. */
Sheet layout_across(const TableKind *kind, const Sheet *from, size_t first_row);

/* Each line has several pairs, as in "a 10, b 8". */
Sheet layout_in_pairs(const TableKind *kind, const Sheet *from, size_t first_row);

/* Says whether a row is like "Counts: a 5, b 3", with one cell too many and no value after it. */
bool starts_with_title(const TableKind *kind, const Row *row);
