/* A symbol as an item of a list model. */
#pragma once

#include "app/document.h"

#define RAMURE_TYPE_SYMBOL_ROW (ramure_symbol_row_get_type())
G_DECLARE_FINAL_TYPE(RamureSymbolRow, ramure_symbol_row, RAMURE, SYMBOL_ROW, GObject)

struct _RamureSymbolRow {
    GObject parent;
    RamureDocument *document; /* keeps the symbol alive */
    const Symbol *symbol;
};

/* A row for each symbol that has a code, heaviest first. */
GListModel *ramure_symbol_rows_new(RamureDocument *document);
