/* Rows of text, printed in aligned columns. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

#define GRID_MAX_COLUMNS 12

typedef struct {
    size_t column_count;
    bool is_numeric[GRID_MAX_COLUMNS]; /* such a column aligns right */
    char **cells;                      /* row after row */
    size_t cell_count;
    size_t capacity;
} Grid;

/* Takes the string. Cells fill each row from the left. */
void grid_add(Grid *grid, char *cell);

void grid_print(const Grid *grid, FILE *out);
void grid_clear(Grid *grid);
