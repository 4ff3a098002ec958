#include "study/text/text-table.h"

#include "study/base/memory.h"
#include "study/text/latex.h"
#include "study/text/utf8.h"

#include <ctype.h>
#include <string.h>

const char *const format_names[] = {"text", "json", "csv", "markdown", "latex", "dot", NULL};

void grid_add(Grid *grid, char *cell)
{
    if (grid->cell_count == grid->capacity) {
        grid->capacity = 2 * grid->capacity + 64;
        grid->cells = reallocate(grid->cells, grid->capacity, sizeof *grid->cells);
    }
    grid->cells[grid->cell_count++] = cell;
}

static void print_aligned(const Grid *grid, FILE *out)
{
    size_t widths[GRID_MAX_COLUMNS] = {0};
    for (size_t i = 0; i < grid->cell_count; i++) {
        size_t width = utf8_width(grid->cells[i]);
        if (width > widths[i % grid->column_count])
            widths[i % grid->column_count] = width;
    }
    int owed = 0; /* spaces wait for the next text, so that no line ends in them */
    for (size_t i = 0; i < grid->cell_count; i++) {
        size_t column = i % grid->column_count;
        int spaces = (int)(widths[column] - utf8_width(grid->cells[i]));
        owed += grid->is_numeric[column] ? spaces : 0;
        if (*grid->cells[i]) {
            fprintf(out, "%*s%s", owed, "", grid->cells[i]);
            owed = 0;
        }
        owed += 2 + (grid->is_numeric[column] ? 0 : spaces);
        if (column + 1 == grid->column_count) {
            fputc('\n', out);
            owed = 0;
        }
    }
}

static void print_csv_cell(const char *text, FILE *out)
{
    bool needs_quotes = strpbrk(text, "\",;\n ") != NULL;
    fputs(needs_quotes ? "\"" : "", out);
    /* A spreadsheet would run a cell that starts with one of these as a formula. */
    fputs(strchr("=+-@", text[strspn(text, " ")]) && *text ? "'" : "", out);
    for (; *text; text++)
        fprintf(out, "%s%c", *text == '"' ? "\"" : "", *text);
    fputs(needs_quotes ? "\"" : "", out);
}

static void print_markdown_cell(const char *text, FILE *out)
{
    for (; *text; text++) {
        if (strchr("\\`*_[]<>&|~$!#", *text))
            fputc('\\', out);
        fputc(*text, out);
    }
}

static void print_markdown_rule(const Grid *grid, FILE *out)
{
    for (size_t column = 0; column < grid->column_count; column++)
        fputs(grid->is_numeric[column] ? "| ---: " : "| --- ", out);
    fputs("|\n", out);
}

static void print_latex_head(const Grid *grid, FILE *out)
{
    fputs("\\begin{longtable}{", out);
    for (size_t column = 0; column < grid->column_count; column++)
        fputs(grid->is_prose[column]     ? "p{0.8\\linewidth}"
              : grid->is_numeric[column] ? "r"
                                         : "l",
              out);
    fputs("}\n", out);
}

typedef struct {
    void (*print)(const char *text, FILE *out);
    const char *start, *between, *end;
} Style;

static void print_marked_up(const Grid *grid, Format form, FILE *out)
{
    static const Style csv = {print_csv_cell, "", ",", "\n"};
    static const Style markdown = {print_markdown_cell, "| ", " | ", " |\n"};
    static const Style latex = {latex_print_text, "", " & ", " \\\\\n"};
    const Style *style = form == FORMAT_LATEX ? &latex : form == FORMAT_MARKDOWN ? &markdown : &csv;
    if (form == FORMAT_LATEX)
        print_latex_head(grid, out);
    for (size_t i = 0; i < grid->cell_count; i++) {
        size_t column = i % grid->column_count;
        fputs(column == 0 ? style->start : style->between, out);
        style->print(grid->cells[i], out);
        fputs(column + 1 == grid->column_count ? style->end : "", out);
        if (i + 1 == grid->column_count && form == FORMAT_MARKDOWN)
            print_markdown_rule(grid, out);
        if (i + 1 == grid->column_count && form == FORMAT_LATEX)
            fputs("\\hline\\endhead\n", out);
    }
    fputs(form == FORMAT_LATEX ? "\\end{longtable}\n" : "", out);
}

void grid_flush(Grid *grid, Format form, FILE *out)
{
    if (form == FORMAT_TEXT)
        print_aligned(grid, out);
    else
        print_marked_up(grid, form, out);
    for (size_t i = 0; i < grid->cell_count; i++)
        free(grid->cells[i]);
    free(grid->cells);
    *grid = (Grid){0};
}
