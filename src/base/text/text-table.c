#include "base/text/text-table.h"

#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/latex.h"
#include "base/text/utf8.h"

#include <string.h>

const char *const format_names[] = {"text", "json", "csv", "markdown", "latex", "dot", "ods", NULL};

void text_table_add(TextTable *table, char *cell)
{
    table->cells =
        grow_array(table->cells, &table->capacity, table->cell_count + 1, sizeof *table->cells);
    table->cells[table->cell_count++] = cell;
}

void text_table_add_titles(TextTable *table, const char *const *titles)
{
    for (size_t i = 0; i < table->column_count; i++)
        text_table_add(table, copy_string(titles[i]));
}

/* CSV is data, and LaTeX writes letters that run right to left by their numbers. */
static char *make_cell(const TextCells *cells, size_t index, Format form)
{
    AUTO_FREE char *cell = cells->make(cells->context, index);

    return form == FORMAT_TEXT || form == FORMAT_MARKDOWN ? isolate_cell(cell) : copy_string(cell);
}

static void print_aligned(const TextTable *table, const TextCells *cells, FILE *out)
{
    AUTO_FREE size_t *widths = allocate(table->column_count, sizeof *widths);

    for (size_t i = 0; i < cells->count; i++) {
        AUTO_FREE char *cell = make_cell(cells, i, FORMAT_TEXT);
        size_t width = utf8_width(cell);

        if (width > widths[i % table->column_count])
            widths[i % table->column_count] = width;
    }

    /* Spaces are printed only when text follows them, so that no line ends in spaces. */
    int pending_spaces = 0;
    for (size_t i = 0; i < cells->count; i++) {
        AUTO_FREE char *cell = make_cell(cells, i, FORMAT_TEXT);
        size_t column = i % table->column_count;
        int spaces = (int)(widths[column] - utf8_width(cell));

        pending_spaces += text_table_is_numeric(table, column) ? spaces : 0;
        if (*cell) {
            fprintf(out, "%*s%s", pending_spaces, "", cell);
            pending_spaces = 0;
        }
        pending_spaces += 2 + (text_table_is_numeric(table, column) ? 0 : spaces);
        if (column + 1 == table->column_count) {
            fputc('\n', out);
            pending_spaces = 0;
        }
    }
}

/* A text that has apostrophes in front gets one more, so that a reader can always take one off. */
static bool starts_like_formula(const char *text)
{
    char first = text[strspn(text, *text == '\'' ? "'" : " ")];

    return first && strchr("=+-@", first);
}

static void print_csv_cell(const char *text, FILE *out)
{
    bool needs_quotes = strpbrk(text, "\",;\n ") != NULL;

    fputs(needs_quotes ? "\"" : "", out);

    /* A spreadsheet would run a cell that starts with one of these as a formula. An apostrophe in
     * front prevents that. */
    fputs(starts_like_formula(text) ? "'" : "", out);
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

static void print_markdown_rule(const TextTable *table, FILE *out)
{
    for (size_t column = 0; column < table->column_count; column++)
        fputs(text_table_is_numeric(table, column) ? "| ---: " : "| --- ", out);
    fputs("|\n", out);
}

static void print_latex_head(const TextTable *table, FILE *out)
{
    const char *prose = table->column_count > 2 ? "p{0.3\\linewidth}" : "p{0.8\\linewidth}";

    fputs("\\begin{longtable}{", out);
    for (size_t column = 0; column < table->column_count; column++)
        fputs(column < TEXT_TABLE_MAX_COLUMNS && table->is_prose[column] ? prose
              : text_table_is_numeric(table, column)                     ? "r"
                                                                         : "l",
              out);
    fputs("}\n", out);
}

/* This says how a format prints a cell, and what goes before, between and after a row's cells. */
typedef struct {
    void (*print)(const char *text, FILE *out);
    const char *start, *between, *end;
} RowMarkup;

static void print_marked_up(const TextTable *table, const TextCells *cells, Format form, FILE *out)
{
    static const RowMarkup csv = {print_csv_cell, "", ",", "\n"};
    static const RowMarkup markdown = {print_markdown_cell, "| ", " | ", " |\n"};
    static const RowMarkup latex = {latex_print_text, "", " & ", " \\\\\n"};
    const RowMarkup *markup = form == FORMAT_LATEX      ? &latex
                              : form == FORMAT_MARKDOWN ? &markdown
                                                        : &csv;

    if (form == FORMAT_LATEX)
        print_latex_head(table, out);
    for (size_t i = 0; i < cells->count; i++) {
        AUTO_FREE char *cell = make_cell(cells, i, form);
        size_t column = i % table->column_count;

        fputs(column == 0 ? markup->start : markup->between, out);
        markup->print(cell, out);
        fputs(column + 1 == table->column_count ? markup->end : "", out);
        if (i + 1 == table->column_count && form == FORMAT_MARKDOWN)
            print_markdown_rule(table, out);
        if (i + 1 == table->column_count && form == FORMAT_LATEX)
            fputs("\\hline\\endhead\n", out);
    }
    fputs(form == FORMAT_LATEX ? "\\end{longtable}\n" : "", out);
}

void text_table_print_cells(const TextTable *table, const TextCells *cells, Format form, FILE *out)
{
    if (form == FORMAT_TEXT)
        print_aligned(table, cells, out);
    else
        print_marked_up(table, cells, form, out);
}

static char *copy_cell(void *table, size_t index)
{
    return copy_string(((const TextTable *)table)->cells[index]);
}

void text_table_flush(TextTable *table, Format form, FILE *out)
{
    text_table_print_cells(table, &(TextCells){table->cell_count, copy_cell, table}, form, out);
    text_table_clear(table);
}

void text_table_clear(TextTable *table)
{
    for (size_t i = 0; i < table->cell_count; i++)
        free(table->cells[i]);
    free(table->cells);
    *table = (TextTable){0};
}
