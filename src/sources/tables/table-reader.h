/* This module reads a table that gives each symbol a value, such as a weight or a code, in whatever
 * shape it was written.
 *
 * It keeps one promise. Every number of the text ends up as a symbol or a value, in a column that
 * its title sets aside, or in a notice or a problem that gives its line. */
#pragma once

#include "sources/tables/table-kind.h"
#include "sources/tables/table.h"

#define MAX_TABLE_BYTES ((size_t)2 * 1024 * 1024)
#define MAX_LABEL_CHARACTERS 40
#define MAX_OWN_LABEL_CHARACTERS 1500 /* a block of four, with each character spelt out */

typedef struct {
    const char *text;
    const char *column; /* the title or the number of the one that holds the values, or NULL */
} TypedTable;

/* Fills the table, and returns NULL or the first problem. Clear the table either way. A blank text
 * gives an empty table. `options` may be NULL; it gives a way to cancel. */
Problem *table_read(const TypedTable *typed, const TableKind *kind, const huf_options *options,
                    Table *table);
void table_clear(Table *table);

/* Gives the entries their labels, as table_read() does. Returns NULL, or the first problem. */
Problem *table_label_entries(Table *table);
