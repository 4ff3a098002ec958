#include "study/tables/direction.h"

#include "study/tables/layouts.h"
#include "study/tables/reading.h"
#include "study/tables/titles.h"

#include <string.h>

/* The rows of a sheet, from one that may be the first of its table. */
typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    const Row *top;
    const Row *end;
} Rows;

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

/* ---- In pairs ---- */

/* Says whether a row goes symbol, value, symbol, value, perhaps after a title. */
static bool has_several_pairs(const Rows *rows, const Row *row)
{
    size_t first = starts_with_title(rows->kind, row);
    size_t values = 0; /* a mistyped one counts, if it has a digit */
    size_t numbers_as_symbols = 0;
    bool lacks_last_value =
        row->count == first + 3 && row->is_keyed && !has_digit(row->cells[first + 2].text);

    if ((row->count < first + 4 && !lacks_last_value) || is_pandas_footer(row))
        return false;
    for (size_t i = first; i < row->count; i += 2) {
        const char *value = row_text(row, i + 1);

        values += rows->kind->is_value(value) || has_digit(value);
        numbers_as_symbols += rows->kind->is_value(row->cells[i].text);
    }

    /* Signs show that numbers are symbols, as in "0: 3, 1: 5". */
    if (row->is_keyed && !row->cells[first + 2].follows_sign)
        return values > 0 && (!row->cells[first + 3 - lacks_last_value].follows_sign ||
                              row->cells[first + 1].follows_sign);
    return values >= 3 * numbers_as_symbols && values > (rows->top + 1 < rows->end);
}

/* Says whether a row's pairs are beyond doubt: its symbols are single, or signs mark them all. */
static bool has_plain_pairs(const Row *row)
{
    bool has_characters = true;

    for (size_t i = 0; i < row->count; i += 2)
        has_characters &= is_one_character(row->cells[i].text);
    return has_characters || (row->is_keyed && (!row->cells[1].follows_sign ||
                                                row->cells[row->count - 1].follows_sign));
}

/* One long line among short ones is more likely a value in words, such as "z 1 in 8". */
static bool runs_in_pairs(const Rows *rows)
{
    size_t long_rows = 0;
    size_t short_rows = 0;
    bool are_plain = true;

    for (const Row *row = rows->top; row < rows->end; row++) {
        if (row == rows->top && row->count == 3 && starts_with_title(rows->kind, row) &&
            !row->cells[2].follows_sign &&
            (row->cells[1].follows_sign || !rows->sheet->is_cut_at_spaces)) {
            long_rows++;
        } else if (has_several_pairs(rows, row)) {
            long_rows++;
            are_plain &= has_plain_pairs(row);
        } else if (row->count == 2 && has_digit(row->cells[1].text)) {
            short_rows += row + 1 < rows->end || long_rows == 0;
        }
    }
    return long_rows > 0 && (long_rows >= short_rows + (rows->top->count == 2) || are_plain);
}

/* ---- Across ---- */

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
    for (size_t i = 0; i < count_title_cells(rows, row); i++)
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

/* Says whether no second line of values comes right after this one. If one did, the two would look
 * as much like rows of a table that runs down. */
static bool stands_alone(const Rows *rows, const Row *row)
{
    const Row *next = row + 1;

    if (next == rows->end || count_values(rows->kind, next) == 0 || is_prose(next) ||
        starts_like_note(next) || (next->follows_gap && !row->follows_gap))
        return true;

    /* The next row may be the symbols of another band, or a line that its title sets aside. */
    const char *title = next->cells[0].text;
    return (is_word(title) && strcmp(title, row[-1].cells[0].text) == 0) ||
           (row[-1].count > 2 && (2 * count_values(rows->kind, next) < next->count ||
                                  find_title_word(title, rows->kind->other_titles) != NO_MATCH));
}

static bool is_known_title(const TableKind *kind, const char *title)
{
    return !is_one_character(title) && (names_values(kind, title) || names_symbols(title) ||
                                        find_title_word(title, kind->other_titles) != NO_MATCH);
}

/* Pairs of columns side by side have the same titles again, which symbols could not. */
static bool repeats_titles(const Row *row)
{
    return row->count > 3 && strcmp(row->cells[0].text, row->cells[2].text) == 0;
}

/* Says whether the top row is a header. A line of symbols may have such a word by chance, as in
 * "a b %" or "the count of", and then has one line of values under it. */
static bool starts_with_header(const Rows *rows)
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

/* Says whether titles at the start of the lines name the values. */
static bool has_line_titles(const Rows *rows)
{
    const TableKind *kind = rows->kind;
    const Row *top = rows->top;

    /* A word such as "count" may be a symbol, with its value beside it. */
    if ((top->count == 2 && kind->is_value(top->cells[1].text)) || has_several_pairs(rows, top))
        return false;
    if (is_titled_line_of_values(rows, top) && !is_mostly(top + 1, 1, kind->is_value))
        return true;
    if (names_symbols(top[1].cells[0].text) && is_line_of_values(rows, top) &&
        (is_titled_line_of_values(rows, top) || stands_alone(rows, top + 1)))
        return true;

    bool has_symbols =
        is_known_title(kind, top->cells[0].text) && !names_values(kind, top->cells[0].text);
    bool has_titles_on_top = false;
    for (size_t i = 1; i < top->count; i++)
        has_titles_on_top |= find_title_word(top->cells[i].text, kind->other_titles) != NO_MATCH;
    for (const Row *row = top + 1; row < rows->end && row < top + MAX_HEADINGS; row++) {
        if (is_header(kind, row) && !names_symbols(row->cells[0].text))
            break;
        has_symbols |= names_symbols(row->cells[0].text);
        if (!is_titled_line_of_values(rows, row) ||
            (row->count > 3 && has_several_pairs(rows, row) && row > top + 1))
            continue;
        if (row->count > top->count + count_title_cells(rows, row))
            continue;
        if (row == top + 1 && stands_alone(rows, row))
            return true;
        if (count_values(kind, row) > 1 && top->count > 2 && !has_titles_on_top &&
            (has_symbols || !kind->is_value(top->cells[1].text)))
            return true;
    }
    return false;
}

static bool runs_across(const Rows *rows)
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

/* ---- The decision ---- */

/* Says whether the rows from the second on run across, with titles of their own. */
static bool heads_titled_lines(const Rows *rows)
{
    Rows below = {rows->kind, rows->sheet, rows->top + 1, rows->end};

    return below.top + 1 < below.end && below.top->count > 2 && has_line_titles(&below) &&
           (below.top->count > rows->top->count ||
            (names_symbols(below.top->cells[0].text) && stands_alone(rows, below.top + 1)));
}

/* Says whether the top row has a title for each column of the next. One that numbers the rows
 * may lack it. */
static bool places_columns(const Rows *rows, bool is_header)
{
    const Row *top = rows->top;
    const Row *next = top + 1;
    Rows below = {rows->kind, rows->sheet, next, rows->end};

    if (next == rows->end || count_values(rows->kind, top) > 0 ||
        count_values(rows->kind, next) == 0 || heads_titled_lines(rows))
        return false;
    if (repeats_titles(top) && is_header)
        return true;
    if (is_header && next->count == top->count + 1 &&
        count_values(rows->kind, next) < next->count && !has_several_pairs(rows, next))
        return true;
    if (next->count != top->count)
        return is_header && !runs_across(&below) && !runs_in_pairs(&below);
    return is_header ||
           (top->count > 2 &&
            (any_cell(top, names_symbols) ||
             (!has_several_pairs(rows, next) && count_values(rows->kind, next) < next->count)));
}

static bool is_heading(const Rows *rows)
{
    return looks_like_heading(rows->kind, rows->sheet, rows->top) ||
           is_header(rows->kind, rows->top + 1) || heads_titled_lines(rows);
}

Sheet turn_downwards(const TableKind *kind, const Sheet *sheet, size_t *headings)
{
    Rows rows = {kind, sheet, sheet->rows, sheet->rows + sheet->row_count};
    Sheet turned = {0};

    for (size_t first = 0; !sheet->has_counts_first; first++, rows.top++) {
        if (rows.top->is_header || is_own_header(rows.top))
            break;

        bool has_header = starts_with_header(&rows);
        bool is_last_try = rows.top + 1 == rows.end || first == MAX_HEADINGS || !is_heading(&rows);

        if (!has_header && runs_across(&rows))
            turned = layout_across(kind, sheet, first);
        if (turned.row_count == 0 && places_columns(&rows, has_header))
            break;
        if (turned.row_count == 0 && is_last_try && runs_in_pairs(&rows))
            turned = layout_in_pairs(kind, sheet, first);
        *headings = turned.row_count > 0 ? first : 0;
        if (turned.row_count > 0 || is_last_try)
            break;
    }
    return turned;
}
