#include "sources/tables/sample.h"

#include "base/memory.h"
#include "sources/tables/titles.h"

#include <string.h>

static size_t commonest_width(const Sample *sample)
{
    size_t width = 0;
    size_t most = 0;

    for (size_t i = 0; i < sample->count; i++) {
        size_t alike = 0;

        for (size_t other = 0; other < sample->count; other++)
            alike += sample->rows[other]->count == sample->rows[i]->count;
        if (alike > most || (alike == most && sample->rows[i]->count > width)) {
            most = alike;
            width = sample->rows[i]->count;
        }
    }
    return width;
}

Sample take_sample(const TableKind *kind, const Sheet *sheet, size_t first)
{
    Sample sample = {.kind = kind, .sheet = sheet};

    for (size_t i = first; i < sheet->row_count && i < first + SAMPLE_ROWS; i++) {
        const Row *row = &sheet->rows[i];
        bool ends_block = sample.count > 0 && row->follows_gap && !sample.rows[0]->follows_gap;

        if (ends_block || is_header(kind, row))
            break;
        if (row->count > 1 && !row->is_note)
            sample.rows[sample.count++] = row;
    }
    sample.width = commonest_width(&sample);
    return sample;
}

bool column_is(const Sample *sample, size_t column, bool (*test)(const char *text))
{
    size_t filled = 0;
    size_t passed = 0;

    for (size_t i = 0; i < sample->count; i++) {
        const char *text = row_text(sample->rows[i], column);

        filled += *text != '\0';
        passed += *text && test(text);
    }
    return passed > 0 && 2 * passed >= filled;
}

bool holds_values(const Sample *sample, size_t column)
{
    return column_is(sample, column, sample->kind->is_value);
}

bool holds_only_values(const Sample *sample, size_t column)
{
    for (size_t i = 0; i < sample->count; i++)
        if (column < sample->rows[i]->count && *sample->rows[i]->cells[column].text &&
            !sample->kind->is_value(sample->rows[i]->cells[column].text))
            return false;
    return holds_values(sample, column);
}

bool columns_are_equal(const Sample *sample, size_t a, size_t b)
{
    for (size_t i = 0; i < sample->count; i++)
        if (strcmp(row_text(sample->rows[i], a), row_text(sample->rows[i], b)) != 0)
            return false;
    return true;
}

bool first_column_counts_rows(const Sample *sample)
{
    size_t first = strcmp(sample->rows[0]->cells[0].text, "1") == 0;

    for (size_t i = 0; i < sample->count; i++) {
        AUTO_FREE char *number = format("%zu", first + i);

        if (strcmp(sample->rows[i]->cells[0].text, number) != 0)
            return false;
    }
    return sample->count > 1;
}
