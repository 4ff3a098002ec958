#include "sources/tables/layouts.h"

#include "base/memory.h"
#include "sources/tables/titles.h"

#include <string.h>

#define MAX_BAND_ROWS 6

/* The new sheet keeps the count of cells, since they keep their numbers. */
static Sheet new_sheet(const Sheet *from, size_t rows, size_t cells)
{
    return (Sheet){.rows = allocate(rows, sizeof(Row)),
                   .cells = allocate(cells, sizeof(Cell)),
                   .cell_count = from->cell_count};
}

static void add_note(Sheet *sheet, Row row)
{
    row.is_note = true;
    row.is_header = false;
    sheet->rows[sheet->row_count++] = row;
}

static size_t count_cells(const Sheet *sheet)
{
    size_t count = 0;

    for (size_t i = 0; i < sheet->row_count; i++)
        count += sheet->rows[i].count;
    return count;
}

/* ---- Across ---- */

static bool is_mostly_values(const TableKind *kind, const Row *row)
{
    return 2 * count_values(kind, row) >= row->count;
}

/* A row of words is a remark, unless values follow, of which it gives the symbols. */
static bool stands_between_bands(const TableKind *kind, const Sheet *sheet, size_t index)
{
    const Row *row = &sheet->rows[index];
    bool is_last = index + 1 == sheet->row_count;

    if (row->count == 1 && strchr(row->cells[0].text + 1, ' ') &&
        !kind->is_value(row->cells[0].text))
        return true;
    if (is_one_character(row->cells[0].text))
        return false;
    return (is_numbered_title(row) && row->count <= 2) ||
           ((starts_like_note(row) || (is_last && is_prose(row))) && count_values(kind, row) <= 1 &&
            (is_last || !is_mostly_values(kind, row + 1)));
}

/* `top` is the first row of the band so far, which has two rows or more. */
static bool starts_band(const TableKind *kind, const Row *top, const Row *row)
{
    const char *first = row->cells[0].text;
    bool is_titled = names_symbols(top->cells[0].text);

    if (!is_one_character(first) && !kind->is_value(first) && *first &&
        (names_symbols(first) || strcmp(first, top->cells[0].text) == 0))
        return true;
    if (row->follows_gap && !row[-1].follows_gap)
        return true;

    /* Under titles, a row such as "Morse .- -..." belongs to the band. */
    return 3 * count_values(kind, row) < row->count && is_mostly_values(kind, row - 1) &&
           (!is_titled || !*first || is_one_character(first));
}

/* Cut at spaces, "Number of times 5 3" is longer than "Letter a b". Returns how many words of its
 * title to pass over. */
static size_t count_extra_words(const TableKind *kind, const Row *top, const Row *row)
{
    size_t extra = row->count > top->count ? row->count - top->count : 0;

    if (!names_symbols(top->cells[0].text) || kind->is_value(row->cells[0].text))
        return 0;
    for (size_t i = 1; i <= extra; i++)
        if (has_digit(row->cells[i].text) || kind->is_value(row->cells[i].text))
            return 0;
    return extra;
}

/* Returns the cell to put in the column of titles: the word that names the values, if any does. */
static Cell title_of(const TableKind *kind, const Row *row, size_t extra_words)
{
    for (size_t i = 1; i <= extra_words && !names_values(kind, row->cells[0].text); i++)
        if (names_values(kind, row->cells[i].text))
            return row->cells[i];
    return row->cells[0];
}

/* Makes a row of each column of the band, and returns the first cell that is still free. */
static Cell *add_band(const TableKind *kind, const Sheet *from, const Row *top, size_t height,
                      Sheet *sheet, Cell *cells)
{
    size_t extra[MAX_BAND_ROWS] = {0};
    size_t width = 0;

    for (size_t i = 0; i < height; i++) {
        extra[i] = from->is_cut_at_spaces ? count_extra_words(kind, top, top + i) : 0;
        width = top[i].count - extra[i] > width ? top[i].count - extra[i] : width;
    }
    for (size_t column = 0; column < width; column++) {
        bool is_blank = true;

        for (size_t i = 0; i < height; i++) {
            const Row *row = top + i;
            Cell gap = {.text = "", .line = row->cells[0].line};

            cells[i] = column == 0                      ? title_of(kind, row, extra[i])
                       : column + extra[i] < row->count ? row->cells[column + extra[i]]
                                                        : gap;
            is_blank &= !*cells[i].text;
        }
        if (!is_blank) {
            sheet->rows[sheet->row_count++] = (Row){.cells = cells, .count = height};
            cells += height;
        }
    }
    return cells;
}

/* Returns the number of rows in the band that starts at `first`, up to one more than is allowed. */
static size_t band_height(const TableKind *kind, const Sheet *sheet, size_t first)
{
    size_t height = 1;

    while (first + height < sheet->row_count && height <= MAX_BAND_ROWS &&
           (height < 2 || (!stands_between_bands(kind, sheet, first + height) &&
                           !starts_band(kind, &sheet->rows[first], &sheet->rows[first + height]))))
        height++;
    return height;
}

/* Says whether a row of values comes under the symbols of one band, and above those of the next. */
static bool ends_band(const TableKind *kind, const Sheet *sheet, size_t index)
{
    const Row *row = &sheet->rows[index];

    return index > 0 && index + 1 < sheet->row_count && is_mostly_values(kind, row) &&
           names_symbols(row[-1].cells[0].text) && names_symbols(row[1].cells[0].text);
}

Sheet layout_across(const TableKind *kind, const Sheet *from, size_t first_row)
{
    if (from->rows[first_row].count < 2 || ends_band(kind, from, first_row) ||
        band_height(kind, from, first_row) > MAX_BAND_ROWS)
        return (Sheet){0};

    size_t cell_count = count_cells(from);
    Sheet sheet = new_sheet(from, cell_count, MAX_BAND_ROWS * cell_count);
    Cell *free_cell = sheet.cells;
    sheet.is_transposed = true;
    for (size_t i = first_row, height = 0; i < from->row_count; i += height) {
        bool is_note = i > first_row && stands_between_bands(kind, from, i);

        height = is_note ? 1 : band_height(kind, from, i);
        if (height > MAX_BAND_ROWS || (height < 2 && i == first_row)) {
            sheet_clear(&sheet);
            return sheet;
        }
        if (is_note)
            add_note(&sheet, from->rows[i]);
        else
            free_cell = add_band(kind, from, &from->rows[i], height, &sheet, free_cell);
    }
    return sheet;
}

/* ---- In pairs ---- */

bool starts_with_title(const TableKind *kind, const Row *row)
{
    return row->count % 2 == 1 && row->count > 1 && !is_one_character(row->cells[0].text) &&
           !kind->is_value(row->cells[0].text) && !kind->is_value(row->cells[1].text) &&
           row->is_keyed;
}

Sheet layout_in_pairs(const TableKind *kind, const Sheet *from, size_t first_row)
{
    size_t cell_count = count_cells(from);

    if (cell_count <= 2 * from->row_count && from->rows[first_row].count <= 2)
        return (Sheet){0};

    Sheet sheet = new_sheet(from, cell_count, 0);
    size_t values = 0;
    size_t numbers_as_symbols = 0;
    size_t longest = 0;
    for (const Row *row = from->rows + first_row; row < from->rows + from->row_count; row++) {
        size_t first = starts_with_title(kind, row);

        if (is_header(kind, row) || ((row->count == 1 || !any_cell(row, has_digit)) &&
                                     (is_prose(row) || starts_like_note(row)))) {
            add_note(&sheet, *row);
            continue;
        }
        if (first > 0)
            add_note(&sheet, (Row){.cells = row->cells, .count = 1});
        for (size_t i = first; i < row->count; i += 2) {
            Row pair = {&row->cells[i], i + 1 < row->count ? 2 : 1, .is_keyed = row->is_keyed};

            values += kind->is_value(row_text(&pair, 1));
            numbers_as_symbols += !row->is_keyed && kind->is_value(pair.cells[0].text);
            if (*pair.cells[0].text || *row_text(&pair, 1))
                sheet.rows[sheet.row_count++] = pair;
        }
        longest = row->count > longest ? row->count : longest;
    }

    /* Any rows of numbers would pass for pairs, so only a few symbols may be numbers. */
    if (longest <= 2 || 4 * numbers_as_symbols > values)
        sheet_clear(&sheet);
    sheet.has_no_headings = true;
    return sheet;
}
