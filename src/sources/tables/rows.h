/* The direction of a table is judged from its top row down. Since headings may come first, each of
 * the first few rows is taken for the top in turn. */
#pragma once

#include "sources/tables/cells/sheet.h"
#include "sources/tables/table-kind.h"

typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    const Row *top;
    const Row *end; /* just past the last row */
} Rows;

static inline Rows rows_below_top(const Rows *rows)
{
    return (Rows){rows->kind, rows->sheet, rows->top + 1, rows->end};
}
