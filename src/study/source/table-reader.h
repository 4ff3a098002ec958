/* This module reads a table that gives each symbol a value, such as a weight or a code. The table
 * may run down two columns, across two rows, or in pairs along a line. Headings may come first: a
 * title, or a header, which is a row that names the columns. */
#pragma once

#include "study/base/problem.h"

#define MAX_TABLE_BYTES ((size_t)2 * 1024 * 1024)
#define MAX_TABLE_ROWS 65536
#define MAX_LABEL_CHARACTERS 40

typedef struct {
    char *text;  /* the symbol as it was written */
    char *label; /* what is shown for it; see text/label.h */
    char *value; /* the value as it was written */
    size_t line; /* the line and column of the value, counted from 1 */
    size_t column;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count;

    /* This is the last line that was skipped as a heading but might be a mistyped row, or 0. */
    size_t guessed_heading_line;
} Table;

/* This tells the reader which kind of value the table holds. */
typedef struct {
    bool (*is_value)(const char *text);
    const char *const *headers; /* how the values' title may start, best first; ends with NULL */
    bool refuses_square;        /* refuse four values in a square, rather than read them down */
    ProblemCode missing;        /* the problem of a symbol with no value */
    ProblemCode invalid;        /* the problem of a value that is_value() refuses */
} TableKind;

/* Fills the table, and returns NULL or the first problem. Clear the table either way. A blank text
 * gives an empty table. */
Problem *table_read(const char *text, const TableKind *kind, Table *table);
void table_clear(Table *table);
