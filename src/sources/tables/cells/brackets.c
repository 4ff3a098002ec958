/* Cuts symbols that have their values in brackets: "A (6), E (8)". */
#include "sources/tables/cells/splits.h"

#include <ctype.h>
#include <string.h>

/* Finds the next value in brackets. The first character is never its opening bracket, so that a
 * bracket can be a symbol. Returns the closing bracket, or NULL. */
static const char *find_value(const char *start, const char *end, const char **opening)
{
    *opening = NULL;
    for (const char *c = start + 1; c < end; c++) {
        if (*c == '(')
            *opening = c;
        else if (*c == ')' && *opening && !strchr("\"'", (*opening)[1]))
            return c;
    }
    return NULL;
}

/* Returns where the words before a symbol end, or `start` if there are none. They are a title, as
 * in "Counts: A", or another symbol and value, as in "a 5 (10%)". */
static const char *end_of_other_cell(const char *start, const char *end)
{
    while (end > start && end[-1] == ' ')
        end--;

    const char *space = memrchr(start, ' ', (size_t)(end - start));
    if (!space || space == start)
        return start;
    return isdigit((unsigned char)space[1]) || space[-1] == ':' ? space : start;
}

/* Moves past the comma between two pairs. A comma that a value follows is a symbol. */
static const char *skip_separator(const char *text)
{
    text += strspn(text, " \t");
    if (*text == ',' || *text == ';' || *text == '.') {
        const char *after = text + 1 + strspn(text + 1, " \t");

        return *after == '(' && after[1 + strspn(after + 1, " ")] != '(' ? text : after;
    }
    return text;
}

Sheet split_brackets(const char *text)
{
    SheetBuilder builder = {0};
    bool has_other_values = false; /* as in "P(1) = 0.5" */

    if (!strchr(text, '('))
        return (Sheet){0};
    for (size_t line = 1; *text; text = next_line(text), line++) {
        const char *end = end_of_line(text);
        const char *opening = NULL;
        const char *closing = NULL;

        text += strspn(text, " \t");
        for (; (closing = find_value(text, end, &opening)); text = skip_separator(closing + 1)) {
            const char *symbol = end_of_other_cell(text, opening);

            if (symbol > text)
                sheet_add_trimmed_cell(&builder, text, symbol, line);
            sheet_add_trimmed_cell(&builder, symbol, opening, line);
            sheet_add_trimmed_cell(&builder, opening + 1, closing, line);
        }
        has_other_values |= builder.row.count > 0 && text + strcspn(text, "0123456789\r\n") < end;
        sheet_add_trimmed_cell(&builder, text, end, line);
        builder.row.is_keyed = true;
        sheet_end_row(&builder);
    }

    Sheet sheet = sheet_finish(&builder);
    if (has_other_values)
        sheet_clear(&sheet);
    return sheet;
}
