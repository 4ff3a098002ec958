/* The code table has a row for each symbol, with its weight and its code. This module gives the
 * titles and cells of its columns, and sorts and searches its rows. */
#pragma once

#include "code/code.h"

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
const char *code_column_title(const Code *code, CodeColumn column);

bool code_column_is_numeric(CodeColumn column);
char *code_cell(const Code *code, const Symbol *symbol, CodeColumn column);

/* Rows are sorted by the first key, those that tie by the next, and so on; at last by rank. */
typedef struct {
    struct {
        CodeColumn column;
        bool is_descending;
    } keys[CODE_COLUMNS];
    size_t key_count;
} RowOrder;

/* Fills `rows`, which has room for every listed symbol, with those that match the query, in order.
 * Returns how many they are. After a cancel, they mean nothing. */
uint32_t find_code_rows(const Code *code, const char *query, const RowOrder *order,
                        const huf_options *options, const Symbol **rows);

/* Says whether a search finds this symbol. A query of one character finds that character, and the
 * words and blocks that hold it. A longer one finds part of a label or a name, the number of a byte
 * or character (65 or 0x41), or the start of a code. An empty query finds every symbol. */
bool symbol_matches(const Code *code, const Symbol *symbol, const char *query);

/* Returns the symbol to select when the user types the character `key`, or NULL. If several words
 * or blocks start with it, this returns the one after `current`, so that the key goes round
 * them. */
const Symbol *symbol_for_key(const Code *code, const char *key, const Symbol *current);
