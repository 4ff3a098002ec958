/* Reading a list of symbols with a value each, however it is laid out: down two columns, across
 * two rows, or as pairs on a line; with or without a title and a header. */
#pragma once

#include "study/base/problem.h"

#define MAX_TABLE_BYTES ((size_t)2 * 1024 * 1024)
#define MAX_TABLE_ROWS 65536
#define MAX_LABEL_CHARACTERS 40

typedef struct {
    char *text;  /* the symbol as it was written */
    char *label; /* made visible */
    char *value;
    size_t line; /* where the value stands */
    size_t column;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count;
    size_t
        guessed_heading_line; /* a line that was taken for a heading, but might be a slip; or 0 */
} Table;

/* What the values are. */
typedef struct {
    bool (*is_value)(const char *text);
    const char *const *headers; /* how the header of their column may start, best first */
    bool may_be_ambiguous;      /* four numbers in a square are refused, not read downward */
    ProblemCode missing;        /* for a symbol with no value */
    ProblemCode invalid;        /* for a value that is_value() refuses */
} TableKind;

/* Returns NULL, or the first problem, with its line. Clear the table either way. A blank text gives
 * an empty table. */
Problem *table_read(const char *text, const TableKind *kind, Table *table);
void table_clear(Table *table);
