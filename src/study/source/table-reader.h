/* Reading a list of symbols with a value each, however it is laid out: down two columns, across
 * two rows, or as pairs on a line; with or without a title and a header. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define MAX_TABLE_BYTES ((size_t)2 * 1024 * 1024)
#define MAX_TABLE_ROWS 65536
#define MAX_LABEL_CHARACTERS 40

typedef struct {
    char *text;  /* the symbol as it was written */
    char *label; /* made visible */
    char *value;
    size_t line;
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
    const char *missing;        /* "%s has no weight." */
    const char *invalid;        /* "%s is not a weight." */
} TableKind;

/* Returns NULL, or a sentence that says what is wrong and on which line. Clear the table either
 * way. A blank text gives an empty table. */
char *table_read(const char *text, const TableKind *kind, Table *table);

void table_clear(Table *table);

/* "Line 3: ", then `pattern` with the quoted subject for its %s. */
char *table_problem(size_t line, const char *pattern, const char *subject);

/* The line that such a sentence names; 0 for any other sentence. */
size_t table_problem_line(const char *problem);
