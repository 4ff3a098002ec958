/* Cuts columns that are lined up with spaces, as `huf codes` prints them. A cell may hold single
 * spaces, and a blank cell is found by where its neighbours stand. */
#include "sources/tables/cells/splits.h"

#include "base/text/utf8.h"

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

/* A blank cell leaves a gap that is wider than the narrowest of the guide. */
static bool follows_wide_gap(const Line *line, size_t index, const Line *guide)
{
    size_t gap = line->fields[index].left - (index > 0 ? line->fields[index - 1].right : 0);

    for (size_t i = 1; i < guide->count; i++)
        if (gap > guide->fields[i].left - guide->fields[i - 1].right)
            return true;
    return false;
}

/* Says whether a short line has words and numbers that lie over two columns of the guide. Single
 * spaces then part its cells. A remark such as "Source: page 3" need not line up. */
static bool is_out_of_line(const Line *line, const Line *guide)
{
    for (size_t i = 0; i < line->count && line->count < guide->count; i++) {
        const Field *field = &line->fields[i];
        size_t size = (size_t)(field->end - field->start);

        if (strcspn(field->start, "0123456789\r\n") >= size || !memchr(field->start, ' ', size) ||
            memchr(field->start, ':', size))
            continue;
        for (const Field *next = guide->fields + 1; next < guide->fields + guide->count; next++)
            if (field->left < next[-1].right && field->right > next->left)
                return true;
    }
    return false;
}

typedef void (*AddCell)(SheetBuilder *builder, const char *start, const char *end, size_t line);

static void add_whole_cell(SheetBuilder *builder, const char *start, const char *end, size_t line)
{
    sheet_add_cell(builder, start, (size_t)(end - start), line);
}

static void add_row(SheetBuilder *builder, const Line *line, const Line *guide, size_t number,
                    AddCell add_cell)
{
    for (size_t i = 0; i < line->count; i++) {
        while (builder->row.count + line->count - i < guide->count &&
               follows_wide_gap(line, i, guide) &&
               is_past_column(&line->fields[i], guide, builder->row.count))
            sheet_add_cell(builder, "", 0, number);
        add_cell(builder, line->fields[i].start, line->fields[i].end, number);
    }
    sheet_end_row(builder);
}

static Sheet split(const char *text, AddCell add_cell)
{
    SheetBuilder builder = {0};
    Line line;
    Line guide = {0}; /* the first of the widest lines since the last blank one */
    bool has_columns = false;
    bool is_ragged = false;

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
        is_ragged |= guide.count >= MIN_COLUMNS && is_out_of_line(&line, &guide);
        add_row(&builder, &line, &guide, number, add_cell);
    }

    Sheet sheet = sheet_finish(&builder);
    if (!has_columns || is_ragged)
        sheet_clear(&sheet);
    return sheet;
}

Sheet split_aligned(const char *text)
{
    return split(text, sheet_add_trimmed_cell);
}

Sheet split_own_text(const char *text)
{
    return split(text, add_whole_cell);
}
