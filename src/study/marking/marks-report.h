/* This module prints marks, for `huf check` and for the window's export. docs/check.md describes
 * each form. */
#pragma once

#include "base/text/text-table.h"
#include "study/marking/marks.h"

/* The format is text, JSON, CSV or ODS. As text, a class is a grid, and any other file takes one
 * line. */
void marks_print(const Marks *marks, Format form, FILE *out);

/* Prints the grid of a class, as text or CSV. */
void marks_print_grid(const Marks *marks, Format form, FILE *out);

/* Prints a paragraph for each file that has advice, and a line for each of the others. */
void marks_print_at_length(const Marks *marks, FILE *out);

/* A grid has these columns, then one for each original, then perhaps one for the other files. */
enum {
    GRID_STUDENT,
    GRID_PASSES,
    GRID_FIRST_FILE,
};

size_t grid_column_count(const Marks *marks);
const char *grid_title(const Marks *marks, size_t column);

/* The row after the last student's has the totals. */
char *grid_cell(const Marks *marks, size_t row, size_t column);

/* These name the rows of a difference. */
const char *yours_title(void);
const char *expected_title(void);
