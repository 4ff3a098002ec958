/* The columns of the code table: their titles, cells, order and search. */
#pragma once

#include "study/analysis.h"

typedef enum {
    COLUMN_SYMBOL,
    COLUMN_BYTE,
    COLUMN_COUNT,
    COLUMN_SHARE,
    COLUMN_CODE,
    COLUMN_LENGTH,
    CODE_COLUMNS,
} CodeColumn;

const char *code_column_title(CodeColumn column);
bool code_column_is_numeric(CodeColumn column);
char *code_cell(const Analysis *analysis, const Symbol *symbol, CodeColumn column);

/* Negative, zero or positive, as for qsort(). */
int code_column_compare(CodeColumn column, const Symbol *a, const Symbol *b);

/* One character finds that symbol. More find a label, a name, a byte (65 or 0x41) or the start
 * of a code. */
bool symbol_matches(const Symbol *symbol, const char *query);
