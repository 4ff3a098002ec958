/* The code table has a row for each symbol, with its weight and its code. This module gives the
 * titles and cells of its columns, and sorts and searches its rows. */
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

/* Returns the translated title, or NULL for a column that this source does not have. */
const char *code_column_title(const Analysis *analysis, CodeColumn column);

bool code_column_is_numeric(CodeColumn column);
char *code_cell(const Analysis *analysis, const Symbol *symbol, CodeColumn column);

/* Orders two symbols by a column. The result is negative, zero or positive, as for qsort(). */
int code_column_compare(CodeColumn column, const Symbol *a, const Symbol *b);

/* Says whether a search finds this symbol. A query of one character finds that character, and the
 * words and blocks that hold it. A longer one finds part of a label or a name, the number of a byte
 * or character (65 or 0x41), or the start of a code. An empty query finds every symbol. */
bool symbol_matches(const Symbol *symbol, const char *query);

/* Returns the symbol to select when the user types the character `key`, or NULL. If several words
 * or blocks start with it, this returns the one after `current`, so that the key goes round
 * them. */
const Symbol *symbol_for_key(const Analysis *analysis, const char *key, const Symbol *current);
