#include "study/grid.h"

#include "study/memory.h"
#include "study/utf8.h"

void grid_add(Grid *grid, char *cell)
{
    if (grid->cell_count == grid->capacity) {
        grid->capacity = 2 * grid->capacity + 64;
        grid->cells = reallocate(grid->cells, grid->capacity, sizeof *grid->cells);
    }
    grid->cells[grid->cell_count++] = cell;
}

void grid_print(const Grid *grid, FILE *out)
{
    size_t widths[GRID_MAX_COLUMNS] = {0};

    for (size_t i = 0; i < grid->cell_count; i++) {
        size_t width = utf8_width(grid->cells[i]);
        if (width > widths[i % grid->column_count])
            widths[i % grid->column_count] = width;
    }

    for (size_t i = 0; i < grid->cell_count; i++) {
        size_t column = i % grid->column_count;
        int spaces = (int)(widths[column] - utf8_width(grid->cells[i]));
        bool is_last = column + 1 == grid->column_count;

        if (grid->is_numeric[column])
            fprintf(out, "%*s%s", spaces, "", grid->cells[i]);
        else
            fprintf(out, "%s%*s", grid->cells[i], is_last ? 0 : spaces, "");
        fputs(is_last ? "\n" : "  ", out);
    }
}

void grid_clear(Grid *grid)
{
    for (size_t i = 0; i < grid->cell_count; i++)
        free(grid->cells[i]);
    free(grid->cells);
    *grid = (Grid){0};
}
