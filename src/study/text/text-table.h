/* Rows of text, printed as a table in one of several forms. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

#define TEXT_TABLE_MAX_COLUMNS 12

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_MARKDOWN,
    FORMAT_LATEX,
    FORMAT_DOT,
} Format;

/* As on the command line; the list ends with NULL. */
extern const char *const format_names[];

typedef struct {
    size_t column_count;
    bool is_numeric[TEXT_TABLE_MAX_COLUMNS]; /* such a column aligns right */
    bool is_prose[TEXT_TABLE_MAX_COLUMNS];   /* such a column wraps, on paper */
    char **cells;                            /* row after row, the titles first */
    size_t cell_count;
    size_t capacity;
} TextTable;

/* Takes the string. Cells fill each row from the left. */
void text_table_add(TextTable *table, char *cell);

/* Adds a copy of each title, one for each column. */
void text_table_add_titles(TextTable *table, const char *const *titles);

/* Prints text, CSV, Markdown or a LaTeX longtable, then empties the grid. */
void text_table_flush(TextTable *table, Format form, FILE *out);
