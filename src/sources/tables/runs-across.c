#include "sources/tables/runs-across.h"

#include "sources/tables/reading.h"
#include "sources/tables/runs-in-pairs.h"
#include "sources/tables/titles.h"

#include <string.h>

/* Says whether most of a row's cells from `first` on pass the test, leaving out the blank ones. */
static bool is_mostly(const Row *row, size_t first, bool (*test)(const char *text))
{
    size_t filled = 0;
    size_t passed = 0;

    for (size_t i = first; i < row->count; i++) {
        filled += *row->cells[i].text != '\0';
        passed += test(row->cells[i].text);
    }
    return 2 * passed > filled;
}

static bool is_word(const char *text)
{
    return *text && !is_one_character(text);
}

/* ---- Lines of values ---- */

/* Returns how many cells start a row before its values do. Cut at spaces, a title has several. */
static size_t count_title_cells(const Rows *rows, const Row *row)
{
    size_t count = 0;

    while (count < row->count && !rows->kind->is_value(row->cells[count].text) &&
           (count == 0 || (rows->sheet->is_cut_at_spaces && !has_digit(row->cells[count].text) &&
                           !is_one_character(row->cells[0].text))))
        count++;
    return count;
}

static bool is_titled_line_of_values(const Rows *rows, const Row *row)
{
    size_t title_cells = count_title_cells(rows, row);

    for (size_t i = 0; i < title_cells; i++)
        if (names_values(rows->kind, row->cells[i].text) && !is_one_character(row->cells[0].text))
            return count_values(rows->kind, row) > 0;
    return false;
}

static bool is_line_of_values(const Rows *rows, const Row *row)
{
    return row < rows->end && count_values(rows->kind, row) > 1 &&
           is_mostly(row, count_title_cells(rows, row), rows->kind->is_value) &&
           !has_several_pairs(rows, row);
}

bool stands_alone(const Rows *rows, const Row *row)
{
    const Row *next = row + 1;

    if (next == rows->end || count_values(rows->kind, next) == 0 || is_prose(next) ||
        starts_like_note(next) || (next->follows_gap && !row->follows_gap))
        return true;

    /* The next row may be the symbols of another band, or a line that its title sets aside. */
    const char *title = next->cells[0].text;
    return (is_word(title) && strcmp(title, row[-1].cells[0].text) == 0) ||
           (row[-1].count > 2 && (2 * count_values(rows->kind, next) < next->count ||
                                  names_other_column(rows->kind, title)));
}

/* ---- Titles ---- */

static bool is_known_title(const TableKind *kind, const char *title)
{
    return !is_one_character(title) &&
           (names_values(kind, title) || names_symbols(title) || names_other_column(kind, title));
}

/* A line of symbols may have a title's word by chance, as in "a b %" or "the count of". It then has
 * one line of values under it. */
bool starts_with_header(const Rows *rows)
{
    const Row *top = rows->top;
    const Row *next = top + 1;

    if (!is_header(rows->kind, top) || next == rows->end)
        return is_header(rows->kind, top);

    bool has_known_titles = true;
    for (size_t i = !rows->kind->is_value(next->cells[0].text); i < top->count; i++)
        has_known_titles &= is_known_title(rows->kind, top->cells[i].text);
    if (has_known_titles || repeats_titles(top))
        return true;
    if (is_titled_line_of_values(rows, next) && next->count > 2)
        return !stands_alone(rows, next) && !is_mostly(top, 1, is_one_character) &&
               !(next + 1 < rows->end && is_known_title(rows->kind, next[1].cells[0].text));
    return !is_line_of_values(rows, next) || !stands_alone(rows, next) ||
           (names_symbols(top->cells[0].text) && !is_one_character(top->cells[1].text));
}

/* The values may be above their symbols. */
static bool has_values_on_top(const Rows *rows)
{
    const Row *top = rows->top;
    bool is_titled = is_titled_line_of_values(rows, top);

    if (is_titled && !is_mostly(top + 1, 1, rows->kind->is_value))
        return true;
    return names_symbols(top[1].cells[0].text) && is_line_of_values(rows, top) &&
           (is_titled || stands_alone(rows, top + 1));
}

/* Among several lines, a title such as "count" could be the symbol of a row. It is not if the top
 * row has no titles of columns, and either has no values or is a titled line itself. */
static bool may_have_several_lines(const Rows *rows, bool has_titled_symbols)
{
    const Row *top = rows->top;
    const char *first = top->cells[0].text;

    for (size_t i = 1; i < top->count; i++)
        if (names_other_column(rows->kind, top->cells[i].text))
            return false;
    return top->count > 2 && (has_titled_symbols || names_other_column(rows->kind, first) ||
                              !rows->kind->is_value(top->cells[1].text));
}

bool has_line_titles(const Rows *rows)
{
    const TableKind *kind = rows->kind;
    const Row *top = rows->top;
    bool has_titled_symbols = names_symbols(top->cells[0].text);

    /* A word such as "count" may be a symbol, with its value beside it. */
    if ((top->count == 2 && kind->is_value(top->cells[1].text)) || has_several_pairs(rows, top))
        return false;
    if (has_values_on_top(rows))
        return true;
    for (const Row *row = top + 1; row < rows->end && row < top + MAX_HEADINGS; row++) {
        if (is_header(kind, row) && !names_symbols(row->cells[0].text))
            break;
        has_titled_symbols |= names_symbols(row->cells[0].text);
        if (!is_titled_line_of_values(rows, row) ||
            row->count > top->count + count_title_cells(rows, row))
            continue;
        if (row == top + 1 && stands_alone(rows, row))
            return true;
        if (count_values(kind, row) > 1 && may_have_several_lines(rows, has_titled_symbols) &&
            (row == top + 1 || !has_several_pairs(rows, row)))
            return true;
    }
    return false;
}

/* ---- The decision ---- */

bool runs_across(const Rows *rows)
{
    const TableKind *kind = rows->kind;
    const Row *top = rows->top;
    const Row *next = top + 1;

    if (next == rows->end || top->count < 2 || next->count < 2 || repeats_titles(top))
        return false;
    if (has_line_titles(rows))
        return true;

    /* A symbol with a value beside it starts a row like any other. */
    if (kind->is_value(top->cells[1].text) &&
        (top->count == 2 || has_several_pairs(rows, top) ||
         (!kind->is_value(top->cells[0].text) && !names_symbols(top->cells[0].text))))
        return false;
    if (count_values(kind, top) == top->count && !is_line_of_values(rows, next))
        return top->count > 2 && !kind->is_value(next->cells[0].text);
    if (!is_line_of_values(rows, next))
        return false;
    if (stands_alone(rows, next))
        return count_values(kind, top) == 0 ||
               count_title_cells(rows, next) + count_values(kind, next) == next->count;

    /* Of several lines of values, the user will be asked. Symbols are most often single. */
    if (top->count == 2)
        return false;
    if (!kind->is_value(next->cells[0].text))
        return is_mostly(top, 1, is_one_character) && is_word(next->cells[0].text);
    return count_values(kind, top) == 0 && !any_cell(top, is_word) &&
           rows->end - top <= MAX_HEADINGS;
}
