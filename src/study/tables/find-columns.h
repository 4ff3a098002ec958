/* This module finds which columns of a sheet hold the symbols and their values. It goes by the
 * header if there is one, and by what the first rows hold. */
#pragma once

#include "sources/tables/columns.h"
#include "sources/tables/table-kind.h"

/* `header` may be NULL. The rows of data start at the index `first`. Clear the result. */
Columns columns_find(const TableKind *kind, const Sheet *sheet, const Row *header, size_t first);
