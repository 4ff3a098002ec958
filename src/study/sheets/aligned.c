/* Cuts columns that are lined up with spaces, as `huf codes` prints them. A cell may hold single
 * spaces, and a blank cell is found by where its neighbours stand. */
#include "study/sheets/splits.h"

#include "study/text/utf8.h"

#include <string.h>

#define MIN_COLUMNS 3
#define MAX_COLUMNS 128

typedef struct {
    const char *start, *end;
    size_t left, right; /* where it stands on the line, in the columns of a terminal */
} Field;

typedef struct {
    Field fields[MAX_COLUMNS];
    size_t count;
} Line;

/* The last field takes the rest of a line that has too many. */
static void find_fields(const char *text, Line *line)
{
    const char *end = end_of_line(text);
    size_t position = 0;

    for (line->count = 0;;) {
        position += strspn(text, " ");
        text += strspn(text, " ");
        if (text == end)
            return;

        const char *gap = memmem(text, (size_t)(end - text), "  ", 2);
        Field *field = &line->fields[line->count++];
        *field = (Field){text, gap && line->count < MAX_COLUMNS ? gap : end, position, 0};
        position += utf8_width_of_bytes(text, (size_t)(field->end - text));
        field->right = position;
        text = field->end;
    }
}

/* Says whether a field stands clear of this column of the guide, and reaches the next one. */
static bool is_past_column(const Field *field, const Line *guide, size_t column)
{
    return column + 1 < guide->count && field->left > guide->fields[column].right &&
           field->right > guide->fields[column + 1].left;
}

static void add_row(SheetBuilder *builder, const Line *line, const Line *guide, size_t number)
{
    for (size_t i = 0; i < line->count; i++) {
        while (builder->row.count + line->count - i < guide->count &&
               is_past_column(&line->fields[i], guide, builder->row.count))
            sheet_add_cell(builder, "", 0, number);
        sheet_add_trimmed_cell(builder, line->fields[i].start, line->fields[i].end, number);
    }
    sheet_end_row(builder);
}

Sheet split_aligned(const char *text)
{
    SheetBuilder builder = {0};
    Line line;
    Line guide = {0}; /* the first of the widest lines since the last blank one */
    bool has_columns = false;

    if (!strstr(text, "  "))
        return (Sheet){0};
    for (size_t number = 1; *text; text = next_line(text), number++) {
        find_fields(text, &line);
        if (line.count == 0)
            guide.count = 0;
        if (line.count > guide.count) {
            guide.count = line.count;
            memcpy(guide.fields, line.fields, line.count * sizeof(Field));
        }
        has_columns |= line.count >= MIN_COLUMNS;
        add_row(&builder, &line, &guide, number);
    }

    Sheet sheet = sheet_finish(&builder);
    if (!has_columns)
        sheet_clear(&sheet);
    return sheet;
}
