#include "study/source/table-cells.h"

#include "study/base/memory.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *next;
    char *out;
    size_t line;
    Split split;
} Scanner;

static char delimiter_of(Split split)
{
    return "\t|;\0\0,"[split];
}

bool split_is_possible(const char *text, Split split)
{
    return !delimiter_of(split) || strchr(text, delimiter_of(split));
}

static bool ends_line(const char *text)
{
    return *text == '\0' || *text == '\n' || *text == '\r';
}

/* Its length in bytes, or 0. */
static size_t blank_at(const Scanner *in, const char *text)
{
    if (*text == ' ' || (*text == '\t' && in->split != SPLIT_TAB))
        return 1;
    return strncmp(text, "\u00A0", 2) == 0 ? 2 : 0;
}

static const char *past_blanks(const Scanner *in, const char *text)
{
    while (blank_at(in, text))
        text += blank_at(in, text);
    return text;
}

/* A space stays inside "30 %" and "1 / 3", and a no-break space inside "1 024". */
static bool space_is_inside_number(const Scanner *in, const char *text)
{
    const char *after = past_blanks(in, text);
    bool follows_digit = isdigit((unsigned char)text[-1]);
    if (follows_digit && *after == '%')
        return !isdigit((unsigned char)*past_blanks(in, after + 1));
    if (follows_digit && *after == '/')
        return isdigit((unsigned char)*past_blanks(in, after + 1));
    if (text[-1] == '/')
        return in->out[-2] == ' ';
    return follows_digit && blank_at(in, text) == 2 && strspn(after, "0123456789") == 3;
}

static bool is_loose_separator(const char *text)
{
    /* A comma before a digit may be a decimal one. */
    return *text == ':' || *text == '=' || *text == ';' ||
           (*text == ',' && !isdigit((unsigned char)text[1]));
}

static bool ends_cell(const Scanner *in, const char *text)
{
    if (delimiter_of(in->split))
        return ends_line(text) || *text == delimiter_of(in->split);
    return ends_line(text) || (blank_at(in, text) && !space_is_inside_number(in, text)) ||
           (in->split == SPLIT_LOOSE && is_loose_separator(text));
}

/* A quote that does not close at the end of a cell is an ordinary character. */
static bool scan_quoted(Scanner *in, const char *start)
{
    char quote = *start;
    const char *end = start + 1;
    if ((quote != '"' && quote != '\'' && quote != '`') || strncmp(start, "```", 3) == 0)
        return false;
    /* Only a line break that is the whole cell may be quoted, or a lone " would swallow rows. */
    for (end += *end == '\n'; *end != quote || end[1] == quote; end += *end == quote ? 2 : 1)
        if (ends_line(end))
            return false;
    const char *after = past_blanks(in, end + 1);
    if (!ends_cell(in, delimiter_of(in->split) ? after : end + 1))
        return false;
    in->line += start[1] == '\n';
    for (const char *c = start + 1; c < end; c += *c == quote ? 2 : 1)
        *in->out++ = *c;
    in->next = delimiter_of(in->split) ? after : end + 1;
    return true;
}

static void scan_bare(Scanner *in, const char *start)
{
    char *cell = in->out;
    const char *end = start;
    /* Between spaces, a separator that starts a cell is a symbol. */
    if (!delimiter_of(in->split))
        *in->out++ = *end++;
    /* A spreadsheet's mark that =, + or - starts no formula. */
    if (*end == '\'' && end == start && end[1] && strchr("=+-@", end[1]))
        end++;
    while (!ends_cell(in, end)) {
        end += in->split == SPLIT_BAR && *end == '\\' && ispunct((unsigned char)end[1]);
        *in->out++ = *end++;
    }
    while (in->out > cell && blank_at(in, in->out - 1) == 1)
        in->out--;
    if (in->out - cell > 2 && memcmp(in->out - 2, "\u00A0", 2) == 0)
        in->out -= 2;
    /* Nothing but one space between two delimiters is the space symbol. */
    if (in->out == cell && start == in->next + 1 && in->split != SPLIT_BAR && !ends_line(end))
        *in->out++ = ' ';
    in->next = end;
}

/* Returns whether the row goes on. */
static bool scan_cell(Scanner *in, Row *row)
{
    const char *start = past_blanks(in, in->next);
    row->cells[row->count] = (Cell){in->out, in->line, row->count + 1};
    row->count++;
    if (ends_line(start))
        in->next = start;
    else if (!scan_quoted(in, start))
        scan_bare(in, start);
    *in->out++ = '\0';
    if (!delimiter_of(in->split))
        in->next = past_blanks(in, in->next);
    if (ends_line(in->next))
        return false;
    in->next +=
        delimiter_of(in->split) || (in->split == SPLIT_LOOSE && is_loose_separator(in->next));
    return true;
}

static bool is_rule(const Row *row)
{
    bool has_dashes = false;
    if (row->count == 1 && strncmp(row->cells[0].text, "```", 3) == 0)
        return true;
    for (size_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i].text;
        if (text[strspn(text, "-:=+| ")] != '\0')
            return false;
        has_dashes |= strlen(text) > 1 || row->count > 1;
    }
    return has_dashes && (row->count < 2 || strchr(row->cells[row->count - 1].text, '-'));
}

static void drop_blank_margin(Sheet *sheet)
{
    size_t margin = (size_t)-1;
    for (size_t i = 0; i < sheet->row_count; i++) {
        size_t blanks = 0;
        while (!*sheet->rows[i].cells[blanks].text)
            blanks++;
        /* A title may stand to the left of its table. */
        if (sheet->rows[i].count > 1 && blanks < margin)
            margin = blanks;
    }
    for (size_t i = 0; i < sheet->row_count; i++) {
        if (sheet->rows[i].count > margin && sheet->rows[i].count > 1) {
            sheet->rows[i].cells += margin;
            sheet->rows[i].count -= margin;
        }
    }
}

static Sheet new_sheet(size_t rows, size_t cells)
{
    return (Sheet){.rows = allocate(rows, sizeof(Row)), .cells = allocate(cells, sizeof(Cell))};
}

Sheet sheet_split(const char *text, Split split)
{
    size_t length = strlen(text);
    Sheet sheet = new_sheet(length / 2 + 1, length + 1);
    sheet.characters = allocate(2 * length + 4, 1);
    /* One byte in, so that the scanner may always look two back. */
    Scanner in = {.next = text, .out = sheet.characters + 1, .line = 1, .split = split};
    for (Cell *free_cell = sheet.cells; *in.next; in.line++) {
        Row row = {free_cell, 0};
        while (scan_cell(&in, &row))
            continue;
        in.next += strncmp(in.next, "\r\n", 2) == 0 ? 2 : *in.next != '\0';
        while (row.count > 0 && !*row.cells[row.count - 1].text)
            row.count--;
        if (row.count > 0 && !is_rule(&row)) {
            sheet.rows[sheet.row_count++] = row;
            free_cell += row.count;
        }
    }
    drop_blank_margin(&sheet);
    return sheet;
}

Sheet sheet_transpose(const Sheet *sheet, size_t first_row)
{
    size_t height = sheet->row_count - first_row;
    size_t width = 0;
    for (size_t i = first_row; i < sheet->row_count; i++)
        width = sheet->rows[i].count > width ? sheet->rows[i].count : width;
    Sheet turned = new_sheet(width, width * height);
    for (; turned.row_count < width; turned.row_count++) {
        Row *row = &turned.rows[turned.row_count];
        *row = (Row){&turned.cells[turned.row_count * height], height};
        for (size_t i = 0; i < height; i++) {
            const Row *from = &sheet->rows[first_row + i];
            size_t column =
                turned.row_count < from->count ? from->cells[turned.row_count].column : 0;

            row->cells[i] = (Cell){row_text(from, turned.row_count), from->cells[0].line, column};
        }
    }
    return turned;
}

Sheet sheet_pair_up(const Sheet *sheet, size_t first_row)
{
    size_t pairs = 0;
    for (size_t i = first_row; i < sheet->row_count; i++)
        pairs += (sheet->rows[i].count + 1) / 2;
    Sheet paired = new_sheet(pairs, 0);
    for (const Row *row = &sheet->rows[first_row]; row < sheet->rows + sheet->row_count; row++)
        for (size_t i = 0; i < row->count; i += 2)
            paired.rows[paired.row_count++] = (Row){&row->cells[i], i + 1 < row->count ? 2 : 1};
    return paired;
}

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
