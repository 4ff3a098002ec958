/* Rows of text, printed as a table in one of several forms. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

#define GRID_MAX_COLUMNS 12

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
    bool is_numeric[GRID_MAX_COLUMNS]; /* such a column aligns right */
    bool is_prose[GRID_MAX_COLUMNS];   /* such a column wraps, on paper */
    char **cells;                      /* row after row, the titles first */
    size_t cell_count;
    size_t capacity;
} Grid;

/* Takes the string. Cells fill each row from the left. */
void grid_add(Grid *grid, char *cell);

/* Prints text, CSV, Markdown or a LaTeX longtable, then empties the grid. */
void grid_flush(Grid *grid, Format form, FILE *out);
