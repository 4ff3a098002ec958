#include "study/source/table-cells.h"

#include "study/base/memory.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const char *next; /* the next character to read */
    char *out;        /* where the next character of a cell is written */
    size_t line;
    Split split;
} Scanner;

/* Returns '\0' for the two splits that cut at spaces. The string follows the order of Split. */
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

/* Returns the length in bytes of the space, tab or no-break space that starts the text, or 0. */
static size_t blank_length(const Scanner *scanner, const char *text)
{
    if (*text == ' ' || (*text == '\t' && scanner->split != SPLIT_TAB))
        return 1;
    return strncmp(text, "\u00A0", 2) == 0 ? 2 : 0;
}

static const char *past_blanks(const Scanner *scanner, const char *text)
{
    while (blank_length(scanner, text))
        text += blank_length(scanner, text);
    return text;
}

/* A space does not end the cell in "30 %" or in "1 / 3", nor does a no-break space in "1 024". */
static bool space_is_inside_number(const Scanner *scanner, const char *text)
{
    const char *after = past_blanks(scanner, text);
    bool follows_digit = isdigit((unsigned char)text[-1]);

    if (follows_digit && *after == '%')
        return !isdigit((unsigned char)*past_blanks(scanner, after + 1));
    if (follows_digit && *after == '/')
        return isdigit((unsigned char)*past_blanks(scanner, after + 1));
    if (text[-1] == '/')
        return scanner->out[-2] == ' ';
    return follows_digit && blank_length(scanner, text) == 2 && strspn(after, "0123456789") == 3;
}

static bool is_loose_separator(const char *text)
{
    /* A comma before a digit may be a decimal one. */
    return *text == ':' || *text == '=' || *text == ';' ||
           (*text == ',' && !isdigit((unsigned char)text[1]));
}

static bool ends_cell(const Scanner *scanner, const char *text)
{
    if (delimiter_of(scanner->split))
        return ends_line(text) || *text == delimiter_of(scanner->split);
    return ends_line(text) ||
           (blank_length(scanner, text) && !space_is_inside_number(scanner, text)) ||
           (scanner->split == SPLIT_LOOSE && is_loose_separator(text));
}

/* Reads a cell in quotes, within which a doubled quote stands for one. If the quote does not close
 * at the end of a cell, it is an ordinary character, and this returns false with nothing read. */
static bool scan_quoted(Scanner *scanner, const char *start)
{
    char quote = *start;
    const char *end = start + 1;

    if ((quote != '"' && quote != '\'' && quote != '`') || strncmp(start, "```", 3) == 0)
        return false;

    /* A line break is allowed only just after the opening quote, where it can be the symbol.
     * Otherwise a lone " would swallow the rows below it. */
    for (end += *end == '\n'; *end != quote || end[1] == quote; end += *end == quote ? 2 : 1)
        if (ends_line(end))
            return false;

    const char *after = past_blanks(scanner, end + 1);
    if (!ends_cell(scanner, delimiter_of(scanner->split) ? after : end + 1))
        return false;
    scanner->line += start[1] == '\n';
    for (const char *c = start + 1; c < end; c += *c == quote ? 2 : 1)
        *scanner->out++ = *c;
    scanner->next = delimiter_of(scanner->split) ? after : end + 1;
    return true;
}

static void scan_unquoted(Scanner *scanner, const char *start)
{
    char *cell = scanner->out;
    const char *end = start;

    /* When cutting at spaces, the first character always belongs to the cell, so that a separator
     * such as : can be a symbol. */
    if (!delimiter_of(scanner->split))
        *scanner->out++ = *end++;

    /* A spreadsheet puts an apostrophe before =, +, - or @ to show that no formula starts there. */
    if (*end == '\'' && end == start && end[1] && strchr("=+-@", end[1]))
        end++;
    while (!ends_cell(scanner, end)) {
        /* Markdown escapes punctuation with a backslash. */
        end += scanner->split == SPLIT_BAR && *end == '\\' && ispunct((unsigned char)end[1]);
        *scanner->out++ = *end++;
    }

    /* Blanks at the end are not part of the cell. */
    while (scanner->out > cell && blank_length(scanner, scanner->out - 1) == 1)
        scanner->out--;
    if (scanner->out - cell > 2 && memcmp(scanner->out - 2, "\u00A0", 2) == 0)
        scanner->out -= 2;

    /* A single space between two delimiters is the space symbol. */
    if (scanner->out == cell && start == scanner->next + 1 && scanner->split != SPLIT_BAR &&
        !ends_line(end))
        *scanner->out++ = ' ';
    scanner->next = end;
}

/* Adds the next cell to the row, and returns whether another follows on the same line. */
static bool scan_cell(Scanner *scanner, Row *row)
{
    const char *start = past_blanks(scanner, scanner->next);

    row->cells[row->count] = (Cell){scanner->out, scanner->line, row->count + 1};
    row->count++;
    if (ends_line(start))
        scanner->next = start;
    else if (!scan_quoted(scanner, start))
        scan_unquoted(scanner, start);
    *scanner->out++ = '\0';
    if (!delimiter_of(scanner->split))
        scanner->next = past_blanks(scanner, scanner->next);
    if (ends_line(scanner->next))
        return false;
    scanner->next += delimiter_of(scanner->split) ||
                     (scanner->split == SPLIT_LOOSE && is_loose_separator(scanner->next));
    return true;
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

/* Removes the columns on the left that are blank in every row. */
static void drop_blank_margin(Sheet *sheet)
{
    size_t margin = (size_t)-1;

    for (size_t i = 0; i < sheet->row_count; i++) {
        size_t blanks = 0;

        while (!*sheet->rows[i].cells[blanks].text)
            blanks++;
        /* A row of one cell is not counted: it may be a title, to the left of its table. */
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

    /* Writing starts one byte in, since space_is_inside_number() looks two bytes back. */
    Scanner scanner = {.next = text, .out = sheet.characters + 1, .line = 1, .split = split};
    for (Cell *free_cell = sheet.cells; *scanner.next; scanner.line++) {
        Row row = {free_cell, 0};

        while (scan_cell(&scanner, &row))
            continue;
        scanner.next += strncmp(scanner.next, "\r\n", 2) == 0 ? 2 : *scanner.next != '\0';
        while (row.count > 0 && !*row.cells[row.count - 1].text)
            row.count--;
        if (row.count > 0 && !is_ruled_line(&row)) {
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

    Sheet transposed = new_sheet(width, width * height);
    for (; transposed.row_count < width; transposed.row_count++) {
        Row *row = &transposed.rows[transposed.row_count];

        *row = (Row){&transposed.cells[transposed.row_count * height], height};
        for (size_t i = 0; i < height; i++) {
            const Row *from = &sheet->rows[first_row + i];
            size_t column =
                transposed.row_count < from->count ? from->cells[transposed.row_count].column : 0;

            row->cells[i] =
                (Cell){row_text(from, transposed.row_count), from->cells[0].line, column};
        }
    }
    return transposed;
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
