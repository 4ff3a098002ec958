/* This module reads a table that gives each symbol a value, such as a weight or a code, in whatever
 * shape it was written.
 *
 * It keeps one promise. Every number of the text ends up as a symbol or a value, in a column that
 * its title sets aside, or in a notice or a problem that gives its line. */
#pragma once

#include "sources/tables/table-kind.h"

#define MAX_TABLE_BYTES ((size_t)2 * 1024 * 1024)
#define MAX_TABLE_ROWS 65536
#define MAX_LABEL_CHARACTERS 40
#define MAX_OWN_LABEL_CHARACTERS 1500 /* a block of four, with each character spelt out */

typedef struct {
    const char *text;
    const char *column; /* the title or the number of the one that holds the values, or NULL */
} TypedTable;

typedef struct {
    char *text;  /* the symbol as it was written */
    char *label; /* what is shown for it; see text/label.h */
    char *value; /* the value as it was written */
    size_t line; /* the line and column of the value, counted from 1 */
    size_t column;

    char *code; /* the same, from a column of codes beside the weights; or NULL */
    size_t code_line;
    size_t code_column;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count;
    char *notice; /* sentences that say what was assumed, or NULL */

    /* These are as in Columns. `choices` is there even after a problem. */
    bool is_named;
    char *choices;
    char *choice;
    char *code_title;
    char *code_rival;

    /* These help to tell what the values and the symbols mean. The strings may be NULL. */
    char *title;         /* of the values */
    char *rival;         /* the title of another column that could be them */
    char *other_decimal; /* a number with a point or a comma, from a column that was set aside */
    bool has_labels;     /* it is laid out like Ramure's own, where "LF" stands for a line feed */
} Table;

/* Fills the table, and returns NULL or the first problem. Clear the table either way. A blank text
 * gives an empty table. `options` may be NULL; it gives a way to cancel. */
Problem *table_read(const TypedTable *typed, const TableKind *kind, const huf_options *options,
                    Table *table);
void table_clear(Table *table);

/* Gives the entries their labels, as table_read() does. Returns NULL, or the first problem. */
Problem *table_label_entries(Table *table);
