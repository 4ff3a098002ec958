/* This module makes the reader's first decision: how a text is cut into cells. A separator that
 * every row has is the separator, whatever then turns out to be wrong with a cell. */
#include "sources/tables/decisions.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "base/text/utf8.h"
#include "sources/tables/cells/splits.h"
#include "sources/tables/reading.h"
#include "sources/tables/titles.h"

#include <ctype.h>
#include <string.h>

/* A text, as one split has cut it. */
typedef struct {
    const TableKind *kind;
    const char *text;
    Sheet sheet;
} Cut;

static size_t count_cells(const Sheet *sheet, bool (*test)(const char *text))
{
    size_t count = 0;

    for (size_t index = 0; index < sheet->row_count; index++) {
        const Row *row = &sheet->rows[index];

        for (size_t i = 0; i < row->count && row->count > 1; i++)
            count += test(row->cells[i].text);
    }
    return count;
}

/* ---- The rows ---- */

/* Returns the row near the top that names the values or the symbols, or NULL. */
static const Row *find_header(const Cut *cut)
{
    for (size_t i = 0; i < cut->sheet.row_count && i < MAX_HEADINGS; i++) {
        const Row *row = &cut->sheet.rows[i];

        if (is_header(cut->kind, row) ||
            (row->count > 1 && count_values(cut->kind, row) == 0 && any_cell(row, names_symbols)))
            return row;
    }
    return NULL;
}

/* The semicolon of "a 5; b 3" sets no number apart, so it stands between pairs, not within them. */
static bool sets_values_apart(const Cut *cut)
{
    return count_cells(&cut->sheet, cut->kind->is_value) > 0;
}

/* A heading or a note may lack the separator, and so may the last band of a table. */
static bool may_lack_separator(const Cut *cut, const Row *row)
{
    const char *text = row->cells[0].text;
    const char *second = text + utf8_decode(text, strlen(text), &(uint32_t){0});
    bool starts_with_symbol = *second && strchr(" \t:=;,", *second);

    return !has_digit(text) || is_numbered_title(row) || starts_like_note(row) || is_prose(row) ||
           is_pandas_footer(row) || cut->kind->is_value(text) ||
           (row == cut->sheet.rows && !starts_with_symbol);
}

/* In "a⇥= 5", the tab only lines up the real separator. */
static bool only_pads_a_sign(const Row *row)
{
    const char *cell = row_text(row, 1);
    size_t sign = strspn(cell, ":=->→");

    return sign > 0 && (cell[sign] == ' ' || (!cell[sign] && row->count > 2));
}

/* In "a⇥5, b⇥3", something else stands between the pairs. */
static bool leaves_pairs_joined(const Cut *cut, const Row *row)
{
    const char *cell = row_text(row, 1);

    if (!isdigit((unsigned char)*cell) || cut->kind->is_value(cell))
        return false;
    return row->count > 2 && strpbrk(cell, " ,;") && isdigit((unsigned char)*row->cells[2].text) &&
           !names_symbols(row->cells[0].text);
}

static bool has_other_separator(const Cut *cut, const Row *row)
{
    return only_pads_a_sign(row) || leaves_pairs_joined(cut, row);
}

/* The comma of "a⇥5," would stay in the cell. */
static bool ends_like_list_item(const Row *row)
{
    const char *cell = row_text(row, 1);

    return row->count == 2 && isdigit((unsigned char)*cell) && strchr(",;", cell[strlen(cell) - 1]);
}

/* One row proves little. Its sign may be a symbol, as in "a 5, | 3", and the rows above it may be
 * no headings. */
static bool is_convincing_alone(const Cut *cut, const Row *row)
{
    const Sheet *sheet = &cut->sheet;
    char blank = strchr(cut->text, '\t') ? '\t' : ' ';

    if (row->is_keyed)
        return true;
    for (const Row *above = sheet->rows; above < row && row->count == 2; above++)
        if (has_digit(above->cells[0].text) && !is_numbered_title(above))
            return false;
    for (const Cell *cell = row->cells; cell < row->cells + row->count; cell++)
        if (strchr(cell->text, blank) && has_digit(cell->text) && !cut->kind->is_value(cell->text))
            return false;
    return sheet->row_count == 1 || 2 * count_values(cut->kind, row) <= row->count;
}

static bool is_in_every_row(const Cut *cut)
{
    const Sheet *sheet = &cut->sheet;
    const Row *last = NULL;
    size_t count = 0;
    size_t with_other = 0;

    for (const Row *row = sheet->rows; row != sheet->rows + sheet->row_count; row++) {
        if (row->has_separator ? ends_like_list_item(row) : !may_lack_separator(cut, row))
            return false;
        last = row->has_separator ? row : last;
        count += row->has_separator;
        with_other += has_other_separator(cut, row);
    }
    if (!last || (count == 1 && !is_convincing_alone(cut, last)))
        return false;

    /* Across, a sign in the top row may be a symbol. */
    bool is_one_band = count == 2 && last->count > 2 && !has_other_separator(cut, last);
    bool has_only_header = !has_digit(cut->text) && find_header(cut);
    return (2 * with_other < count || is_one_band) && (sets_values_apart(cut) || has_only_header);
}

/* Other uses of a colon or an equals sign are left to the loosest split. */
static bool is_once_in_every_row(const Cut *cut)
{
    size_t count = 0;

    for (size_t i = 0; i < cut->sheet.row_count; i++) {
        const Row *row = &cut->sheet.rows[i];

        if (row->count > 2 || !*row->cells[0].text || strstr(row->cells[0].text, ": ") ||
            *row_text(row, 1) == ' ' || (!row->has_separator && has_digit(row->cells[0].text)))
            return false;
        count += row->has_separator && cut->kind->is_value(row_text(row, 1));
    }
    return count > 1 && is_in_every_row(cut);
}

static bool is_in_most_rows(const Cut *cut)
{
    size_t count = 0;

    for (size_t i = 0; i < cut->sheet.row_count; i++)
        count += cut->sheet.rows[i].count > 1;
    return count > 1 && 2 * count >= cut->sheet.row_count && sets_values_apart(cut);
}

static bool is_in_header_and_rows(const Cut *cut)
{
    return find_header(cut) && is_in_every_row(cut);
}

/* ---- Commas, which may also be within numbers ---- */

static bool is_number_with_comma(const char *text)
{
    return strchr(text, ',') && table_of_weights.is_value(text);
}

static bool is_stuck_to_number(const char *text)
{
    return strchr(text, ',') && has_digit(text) && !table_of_weights.is_value(text);
}

/* Says whether the text has a word such as "e,12", which only a comma can part. */
static bool needs_commas(const Cut *cut)
{
    Sheet loose = split_loosely(cut->text);
    size_t unbroken_lines = 0;

    for (size_t i = 0; i < loose.row_count; i++)
        unbroken_lines += loose.rows[i].count == 1 && strchr(loose.rows[i].cells[0].text, ',');

    /* One such line may be the last band of a table, with a lone decimal. */
    bool is_needed = unbroken_lines > 1;
    for (size_t i = 0; i < loose.cell_count && !is_needed; i++)
        is_needed = is_stuck_to_number(loose.cells[i].text);
    sheet_clear(&loose);
    return is_needed;
}

/* Says whether the cut has gone through a number that stands on its own, as in "e 0,5". */
static bool cuts_numbers(const Cut *cut)
{
    Sheet loose = split_loosely(cut->text);
    bool has_cut =
        count_cells(&loose, is_number_with_comma) > count_cells(&cut->sheet, is_number_with_comma);

    sheet_clear(&loose);
    return has_cut && !needs_commas(cut);
}

static bool has_commas_in_header_and_rows(const Cut *cut)
{
    return is_in_header_and_rows(cut) && (!strstr(cut->text, ", ") || !cuts_numbers(cut));
}

static bool has_commas_in_every_row(const Cut *cut)
{
    return is_in_every_row(cut) && !cuts_numbers(cut);
}

static bool has_commas_in_most_rows(const Cut *cut)
{
    return (is_in_most_rows(cut) || cut->sheet.row_count == 1) && needs_commas(cut);
}

/* ---- Spaces ---- */

/* Returns the first row of three cells or more, if some title near it names a column or a line. */
static const Row *find_titled_top(const Cut *cut)
{
    const Row *header = find_header(cut);

    for (size_t i = 0; !header && cut->sheet.rows && i < cut->sheet.row_count && i < MAX_HEADINGS;
         i++) {
        const Row *row = &cut->sheet.rows[i];
        const char *title = row->cells[0].text;

        if (row->count > 2 && (names_values(cut->kind, title) || names_symbols(title)))
            return i > 0 && row[-1].count > 2 ? row - 1 : row;
    }
    return header;
}

/* The header has a title for each column, or for all but one that numbers the rows. */
static bool is_lined_up_under_header(const Cut *cut)
{
    const Row *top = find_titled_top(cut);
    const Row *end = cut->sheet.rows + cut->sheet.row_count;
    size_t width = 0;

    if (!top)
        return false;
    for (const Row *row = top + 1; row < end && (row == top + 1 || !row->follows_gap); row++)
        width = row->count > width ? row->count : width;
    return width > 2 && width <= top->count + 1 && sets_values_apart(cut) &&
           (width >= top->count || is_header(cut->kind, top));
}

/* Says whether each row is as long as one of its neighbours, but for any heading. */
static bool has_even_rows(const Sheet *sheet)
{
    for (size_t i = 0; i < sheet->row_count; i++) {
        const Row *row = &sheet->rows[i];
        bool is_heading = i == 0 && sheet->row_count > 2 && !any_cell(row, has_digit);

        if (!is_heading && (i == 0 || row->count != row[-1].count) &&
            (i + 1 == sheet->row_count || row->count != row[1].count))
            return false;
    }
    return true;
}

static bool ends_with_sign(const char *text)
{
    return strlen(text) > 1 && strchr(":=", text[strlen(text) - 1]);
}

/* Says whether a cut at spaces has left a sign where it parts a symbol from its value. */
static bool has_stray_sign(const Cut *cut, const Row *row)
{
    if (row->count <= 2 && any_cell(row, has_digit) && count_values(cut->kind, row) == 0)
        return true;
    return any_cell(row, ends_with_sign) ||
           (cut->sheet.row_count > 2 && row->count == 3 && only_pads_a_sign(row));
}

/* Signs such as the colon are symbols, or parts of them, if only spaces give even rows. */
static bool is_even_at_spaces_only(const Cut *cut)
{
    for (size_t i = 0; i < cut->sheet.row_count; i++)
        if (has_stray_sign(cut, &cut->sheet.rows[i]))
            return false;
    if (!has_even_rows(&cut->sheet) || !sets_values_apart(cut))
        return false;

    Sheet loose = split_loosely(cut->text);
    bool is_uneven = !has_even_rows(&loose);
    sheet_clear(&loose);
    return is_uneven;
}

static bool is_own_table(const Cut *cut)
{
    const Row *top = cut->sheet.rows;

    return is_own_header(top) && cut->sheet.row_count > 1 && top[1].count > 2 &&
           count_values(cut->kind, top + 1) > 0 && !strpbrk(top->cells[0].text, "[{('\"");
}

static bool has_rows(const Cut *cut)
{
    return cut->sheet.row_count > 0;
}

/* ---- The decision ---- */

/* The first step whose test passes gives the sheet. */
static const struct {
    Sheet (*split)(const char *text);
    bool (*fits)(const Cut *cut);
} steps[] = {
    /* Their labels may hold anything, so nothing else is looked at first. */
    {split_own_csv, is_own_table},
    {split_own_markdown, is_own_table},
    {split_own_text, is_own_table},

    /* These notations cannot be there by chance. */
    {split_uniq_counts, sets_values_apart},
    {split_literal, sets_values_apart},
    {split_tabular, sets_values_apart},
    {split_bare_blanks, has_rows},

    /* Every symbol might hold the same sign, but the header would not. */
    {split_at_tabs, is_in_header_and_rows},
    {split_at_bars, is_in_header_and_rows},
    {split_at_semicolons, is_in_header_and_rows},
    {split_at_commas, has_commas_in_header_and_rows},
    {split_aligned, is_lined_up_under_header},

    {split_at_tabs, is_in_every_row},
    {split_at_bars, is_in_every_row},
    {split_at_semicolons, is_in_every_row},
    {split_at_colons, is_once_in_every_row},
    {split_at_equals_signs, is_once_in_every_row},
    {split_brackets, is_in_every_row},
    {split_at_commas, has_commas_in_every_row},

    /* A row lacks the separator. These two still find it, so that the error names that row. */
    {split_at_bars, is_in_most_rows},
    {split_at_commas, has_commas_in_most_rows},

    {split_at_spaces, is_even_at_spaces_only},
    {split_loosely, has_rows},
};

Sheet cut_at_separator(const TableKind *kind, const char *text, const huf_options *options)
{
    for (size_t i = 0; i < LENGTH_OF(steps) && !work_is_cancelled(options); i++) {
        Cut cut = {kind, text, steps[i].split(text)};

        if (has_rows(&cut) && steps[i].fits(&cut))
            return cut.sheet;
        sheet_clear(&cut.sheet);
    }
    return (Sheet){0};
}
