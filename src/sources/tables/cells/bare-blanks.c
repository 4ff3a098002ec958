/* A lab's program prints each character, a separator and a number, with no quotes. So the line of
 * the space starts with a space, and the line feed leaves an empty line above its number. */
#include "sources/tables/cells/splits.h"

#include "base/memory.h"
#include "base/text/utf8.h"

#include <string.h>

/* A line is a head, and then a number. */
typedef struct {
    const char *start;
    const char *number;
    const char *end;
} Line;

static Line take_line(const char *text)
{
    Line line = {text, NULL, end_of_line(text)};

    while (line.end > text && line.end[-1] == ' ')
        line.end--;
    for (line.number = line.end; line.number > text && strchr("0123456789.", line.number[-1]);)
        line.number--;
    return line;
}

static bool starts_blank(Line line)
{
    return *line.start == ' ' && line.number < line.end;
}

/* Returns the size of what comes before the separator, or -1 if the line does not have one. */
static ptrdiff_t symbol_size(Line line, const char *separator)
{
    ptrdiff_t size = line.number - line.start - (ptrdiff_t)strlen(separator);

    return line.number < line.end && size >= 0 &&
                   strncmp(line.start + size, separator, strlen(separator)) == 0
               ? size
               : -1;
}

/* pandas lines its numbers up, so the space's line is then as long as the others. */
static bool is_space(Line line, size_t size, size_t usual_width)
{
    return size > 0 && strspn(line.start, " ") >= size &&
           (size == 1 || (size_t)(line.end - line.start) == usual_width);
}

typedef struct {
    SheetBuilder builder;
    size_t blanks; /* these count the rows */
    size_t characters;
    size_t misfits;
} Cutter;

static void add_row(Cutter *cutter, const char *symbol, size_t size, Line line, size_t number)
{
    sheet_add_cell(&cutter->builder, symbol, size, number);
    sheet_add_cell(&cutter->builder, line.number, (size_t)(line.end - line.number), number);
    cutter->builder.row.is_keyed = true;
}

/* Returns the width of the last line that has a number and does not start with a space. */
static size_t find_usual_width(const char *text)
{
    size_t width = 0;

    for (; *text; text = next_line(text)) {
        Line line = take_line(text);

        if (*text != ' ' && line.number < line.end && line.number > text && line.number[-1] == ' ')
            width = utf8_width_of_bytes(text, (size_t)(line.end - text));
    }
    return width;
}

static void cut_line(Cutter *cutter, Line line, size_t number, ptrdiff_t size, bool follows_empty,
                     size_t usual_width)
{
    if (size == 0 && follows_empty) {
        add_row(cutter, "\n", 1, line, number);
        cutter->blanks++;
    } else if (size > 0 && is_space(line, (size_t)size, usual_width)) {
        add_row(cutter, " ", 1, line, number);
        cutter->blanks++;
    } else if (size > 0 && *line.start != ' ') {
        while (line.start[size - 1] == ' ')
            size--;

        bool is_character = utf8_decode(line.start, (size_t)size, &(uint32_t){0}) == (size_t)size;
        cutter->characters += is_character;
        cutter->misfits += !is_character && number > 1 &&
                           line.start + strcspn(line.start, " :=;,\t") < line.start + size;
        add_row(cutter, line.start, (size_t)size, line, number);
    } else {
        /* Only a heading or pandas' last line may have a digit and be no row. */
        size_t length = (size_t)(line.end - line.start);

        cutter->misfits += number > 1 &&
                           line.start + strcspn(line.start, "0123456789\r\n") < line.end &&
                           !memmem(line.start, length, "dtype: ", strlen("dtype: "));
        sheet_add_cell(&cutter->builder, line.start, length, number);
    }
    sheet_end_row(&cutter->builder);
}

static Sheet split_with(const char *text, const char *separator)
{
    Cutter cutter = {0};
    size_t usual_width = find_usual_width(text);
    bool follows_empty = false;

    for (size_t number = 1; *text && cutter.misfits == 0; text = next_line(text), number++) {
        Line line = take_line(text);

        cut_line(&cutter, line, number, symbol_size(line, separator), follows_empty, usual_width);
        follows_empty = text == end_of_line(text);
    }

    Sheet sheet = sheet_finish(&cutter.builder);
    if (cutter.blanks == 0 || cutter.characters == 0 || cutter.misfits > 0)
        sheet_clear(&sheet);
    return sheet;
}

static bool may_have_bare_blank(const char *text)
{
    for (bool follows_empty = false; *text; text = next_line(text)) {
        if (starts_blank(take_line(text)) || (follows_empty && strchr(":=;,", *text)))
            return true;
        follows_empty = text == end_of_line(text);
    }
    return false;
}

Sheet split_bare_blanks(const char *text)
{
    static const char *const separators[] = {" : ", " = ", " -> ", ": ", ", ",
                                             ":",   "=",   ";",    ",",  " "};
    Sheet sheet = {0};

    if (!may_have_bare_blank(text))
        return sheet;
    for (size_t i = 0; i < LENGTH_OF(separators) && sheet.row_count == 0; i++)
        sheet = split_with(text, separators[i]);
    return sheet;
}
