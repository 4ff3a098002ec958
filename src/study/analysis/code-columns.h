/* The columns of the code table: their titles, cells, order and search. */
#pragma once

#include "study/analysis/analysis.h"

typedef enum {
    COLUMN_SYMBOL,
    COLUMN_BYTE,
    COLUMN_COUNT,
    COLUMN_SHARE,
    COLUMN_CODE,
    COLUMN_LENGTH,
    CODE_COLUMNS,
} CodeColumn;

/* NULL for a column that this source does not have. */
const char *code_column_title(const Analysis *analysis, CodeColumn column);
bool code_column_is_numeric(CodeColumn column);
char *code_cell(const Analysis *analysis, const Symbol *symbol, CodeColumn column);

/* Negative, zero or positive, as for qsort(). */
int code_column_compare(CodeColumn column, const Symbol *a, const Symbol *b);

/* One character finds that symbol. More find a label, a name, a byte (65 or 0x41) or the start
 * of a code. */
bool symbol_matches(const Symbol *symbol, const char *query);

/* The symbol that a key stands for, or NULL. Of the words and blocks that start with it, the one
 * that follows `current`, so that the same key goes round them. */
const Symbol *symbol_for_key(const Analysis *analysis, const char *key, const Symbol *current);
