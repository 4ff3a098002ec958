#include "sources/tables/cells/sheet.h"

#include "base/memory.h"
#include "base/text/direction.h"

#include <string.h>

void sheet_clear(Sheet *sheet)
{
    free(sheet->rows);
    free(sheet->cells);
    free(sheet->characters);
    *sheet = (Sheet){0};
}

const char *row_text(const Row *row, size_t column)
{
    return column < row->count ? row->cells[column].text : "";
}

const char *end_of_line(const char *text)
{
    return text + strcspn(text, "\r\n");
}

const char *next_line(const char *text)
{
    const char *end = end_of_line(text);

    return end + (strncmp(end, "\r\n", 2) == 0 ? 2 : *end != '\0');
}

/* The texts follow each other in one array, which moves as it grows. So the cells point into it
 * only once the sheet is finished. */
void sheet_add_cell(SheetBuilder *builder, const char *text, size_t size, size_t line)
{
    Sheet *sheet = &builder->sheet;

    trim_direction_marks(&text, &size);
    sheet->characters = grow_array(sheet->characters, &builder->character_capacity,
                                   builder->character_count + size + 1, 1);
    memcpy(sheet->characters + builder->character_count, text, size);
    builder->character_count += size;
    sheet->characters[builder->character_count++] = '\0';

    sheet->cells =
        grow_array(sheet->cells, &builder->cell_capacity, sheet->cell_count + 1, sizeof(Cell));
    sheet->cells[sheet->cell_count] =
        (Cell){.line = line, .column = ++builder->row.count, .number = sheet->cell_count + 1};
    sheet->cell_count++;
}

void sheet_add_trimmed_cell(SheetBuilder *builder, const char *start, const char *end, size_t line)
{
    while (start < end && strchr(" \t", *start))
        start++;
    while (start < end && strchr(" \t", end[-1]))
        end--;

    bool is_quoted = end - start > 2 && strchr("\"'", *start) && end[-1] == *start;
    sheet_add_cell(builder, start + is_quoted, (size_t)(end - start) - (is_quoted ? 2 : 0), line);
}

void sheet_add_outside(SheetBuilder *builder, const char *text, size_t size, size_t line)
{
    sheet_add_cell(builder, text, size, line);
    builder->row.count = 0;
}

void sheet_end_row(SheetBuilder *builder)
{
    Sheet *sheet = &builder->sheet;
    size_t capacity = builder->row_capacity;

    sheet->rows =
        grow_array(sheet->rows, &builder->row_capacity, sheet->row_count + 1, sizeof(Row));
    builder->row_starts =
        grow_array(builder->row_starts, &capacity, sheet->row_count + 1, sizeof(size_t));
    builder->row_starts[sheet->row_count] = sheet->cell_count - builder->row.count;
    builder->row.has_separator = builder->row.count > 1;
    sheet->rows[sheet->row_count++] = builder->row;
    builder->row = (Row){0};
}

/* Says whether a row is only decoration: a line such as |---|---| or =====, or Markdown's ```. A
 * single sign is not, since it may be a symbol. */
static bool is_ruled_line(const Row *row)
{
    bool has_several_signs = false;

    if (row->count == 1 && strncmp(row->cells[0].text, "```", 3) == 0)
        return true;
    for (size_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i].text;

        if (text[strspn(text, "-:=+| ")] != '\0')
            return false;
        has_several_signs |= strlen(text) > 1 || row->count > 1;
    }
    return has_several_signs && (row->count < 2 || strchr(row->cells[row->count - 1].text, '-'));
}

static void drop_blank_rows(Sheet *sheet)
{
    size_t kept = 0;
    bool follows_gap = false;

    for (size_t i = 0; i < sheet->row_count; i++) {
        Row row = sheet->rows[i];

        while (row.count > 0 && !*row.cells[row.count - 1].text)
            row.count--;
        row.follows_gap = follows_gap;
        follows_gap = row.count == 0;
        if (row.count > 0 && !is_ruled_line(&row))
            sheet->rows[kept++] = row;
    }
    sheet->row_count = kept;
}

/* A row of one cell is not counted: it may be a title, to the left of its table. */
static void drop_blank_columns(Sheet *sheet)
{
    AUTO_FREE bool *is_used = allocate(sheet->cell_count, sizeof(bool));

    for (const Row *row = sheet->rows; row != sheet->rows + sheet->row_count; row++)
        for (size_t i = 0; i < row->count && row->count > 1; i++)
            is_used[i] |= *row->cells[i].text != '\0';
    for (Row *row = sheet->rows; row != sheet->rows + sheet->row_count; row++) {
        size_t kept = 0;

        for (size_t i = 0; i < row->count; i++)
            if (is_used[i] || row->count == 1)
                row->cells[kept++] = row->cells[i];
        row->count = kept;
    }
}

static size_t count_filled_cells(const Row *row)
{
    size_t count = 0;

    for (size_t i = 0; i < row->count; i++)
        count += *row->cells[i].text != '\0';
    return count;
}

void sheet_close_gaps(Sheet *sheet)
{
    const Row *first = NULL;
    bool is_ragged = false;

    if (sheet->row_count == 0)
        return;
    for (const Row *row = sheet->rows; row != sheet->rows + sheet->row_count; row++) {
        if (row->count < 2)
            continue;
        first = first ? first : row;
        if (count_filled_cells(row) != count_filled_cells(first))
            return;
        is_ragged |= row->count != first->count;
    }
    for (Row *row = sheet->rows; is_ragged && row != sheet->rows + sheet->row_count; row++) {
        size_t kept = 0;

        for (size_t i = 0; i < row->count; i++)
            if (*row->cells[i].text)
                row->cells[kept++] = row->cells[i];
        row->count = kept;
    }
}

Sheet sheet_finish(SheetBuilder *builder)
{
    Sheet sheet = builder->sheet;
    const char *text = sheet.characters;

    if (sheet.cell_count == 0)
        sheet.row_count = 0;
    for (size_t i = 0; i < sheet.cell_count; i++, text += strlen(text) + 1)
        sheet.cells[i].text = text;
    for (size_t i = 0; i < sheet.row_count; i++)
        sheet.rows[i].cells = sheet.cells + builder->row_starts[i];
    free(builder->row_starts);
    if (sheet.syntax_error.number > 0)
        sheet.syntax_error = sheet.cells[sheet.syntax_error.number - 1];
    if (sheet.row_count > 0) {
        drop_blank_rows(&sheet);
        drop_blank_columns(&sheet);
    }
    return sheet;
}
