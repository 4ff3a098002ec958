/* Cuts what `uniq -c` prints. All that follows the count and one space is the symbol, even a second
 * space. The counts are aligned right, and that alone tells them from symbols that are digits. */
#include "sources/tables/cells/splits.h"

#include <stdlib.h>
#include <string.h>

#define GNU_WIDTH 7
#define BSD_WIDTH 4
#define DIGITS "0123456789"

/* Returns the end of the count that starts a line, or NULL if it starts with none. */
static const char *end_of_count(const char *line)
{
    const char *count = line + strspn(line, " ");
    const char *end = count + strspn(count, DIGITS);

    return end > count && (*end == ' ' || end == end_of_line(end)) ? end : NULL;
}

/* A count that is too long for its column has no space in front. Nor has the first, if the text was
 * trimmed when it was pasted. */
static bool counts_have_width(const char *text, size_t width)
{
    bool is_padded = false;

    for (const char *line = text; *line; line = next_line(line)) {
        const char *end = end_of_count(line);

        if (line == end_of_line(line))
            continue;
        if (!end)
            return false;

        size_t found = (size_t)(end - line);
        if (found != width && (*line == ' ' || (found < width && line != text)))
            return false;
        is_padded |= *line == ' ';
    }
    return is_padded;
}

/* Lines that start with 1, 2, 3 and so on, and end with a number, list symbols and their values. */
static bool is_numbered_list(const Sheet *sheet)
{
    unsigned long first = strtoul(sheet->rows[0].cells[0].text, NULL, 10);

    for (size_t i = 0; i < sheet->row_count; i++)
        if (strtoul(sheet->rows[i].cells[0].text, NULL, 10) != first + i ||
            !strpbrk(row_text(&sheet->rows[i], 1), DIGITS))
            return false;
    return sheet->row_count > 2;
}

/* If every line ends in a number of its own, the first column is a rank, and not a count. */
static bool has_more_columns(const Sheet *sheet)
{
    for (size_t i = 0; i < sheet->row_count; i++) {
        const char *symbol = row_text(&sheet->rows[i], 1);
        const char *space = strrchr(symbol, ' ');

        if (!space || !strpbrk(space, DIGITS))
            return false;
    }
    return true;
}

Sheet split_uniq_counts(const char *text)
{
    SheetBuilder builder = {.sheet = {.has_counts_first = true, .has_no_headings = true}};

    if (!counts_have_width(text, GNU_WIDTH) && !counts_have_width(text, BSD_WIDTH))
        return (Sheet){0};
    for (size_t line = 1; *text; text = next_line(text), line++) {
        const char *gap = end_of_count(text);
        const char *end = end_of_line(text);

        /* The count of empty lines has no symbol. */
        if (gap && gap + 1 == end) {
            sheet_add_outside(&builder, text, (size_t)(gap - text), line);
        } else if (gap) {
            const char *symbol = gap + (gap < end);

            sheet_add_trimmed_cell(&builder, text, gap, line);
            if (symbol + strspn(symbol, " \t") == end)
                sheet_add_cell(&builder, symbol, (size_t)(end - symbol), line);
            else
                sheet_add_trimmed_cell(&builder, symbol, end, line);
            sheet_end_row(&builder);
        }
    }

    Sheet sheet = sheet_finish(&builder);
    if (sheet.row_count == 0 || is_numbered_list(&sheet) || has_more_columns(&sheet))
        sheet_clear(&sheet);
    return sheet;
}
