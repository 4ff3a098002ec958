#include "study/diagnosis/columns.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "study/bits/bit-fields-text.h"

#include <string.h>

char *field_title(FieldKind kind, uint32_t symbol, Content content)
{
    AUTO_FREE char *label = symbol != HUF_NONE ? stored_symbol_label(symbol, content) : NULL;

    if (label)
        return format(kind == FIELD_CODE ? _("code of %s") : _("leaf %s"), label);
    if (kind == FIELD_INNER)
        return copy_string(_("inner node"));
    return copy_string(kind == FIELD_PADDING_COUNT ? _("padding count") : field_section(kind));
}

char *format_binary(uint64_t value, unsigned length)
{
    char *text = allocate(length + 1, 1);

    for (unsigned i = 0; i < length; i++)
        text[i] = value >> (length - 1 - i) & 1 ? '1' : '0';
    return text;
}

DifferenceColumn *difference_add(Difference *difference, FieldKind kind, uint32_t symbol,
                                 Content content, char *yours, char *expected)
{
    difference->columns = grow_array(difference->columns, &difference->capacity,
                                     difference->count + 1, sizeof *difference->columns);

    DifferenceColumn *column = &difference->columns[difference->count++];
    *column = (DifferenceColumn){.title = field_title(kind, symbol, content),
                                 .kind = kind,
                                 .symbol = symbol,
                                 .byte = NO_BYTE};
    column->yours = yours;
    column->expected = expected;
    return column;
}

static void clear_column(DifferenceColumn *column)
{
    free(column->title);
    free(column->yours);
    free(column->expected);
    free(column->note);
}

void difference_mark(Difference *difference, size_t column)
{
    size_t kept = 0;

    for (size_t i = 0; i < difference->count; i++) {
        if (i == column)
            difference->marked = kept;
        if (i + COLUMNS_AROUND >= column && i <= column + COLUMNS_AROUND)
            difference->columns[kept++] = difference->columns[i];
        else
            clear_column(&difference->columns[i]);
    }
    difference->count = difference->capacity = kept;
    difference->columns = reallocate(difference->columns, kept, sizeof *difference->columns);
}

void difference_clear(Difference *difference)
{
    for (size_t i = 0; i < difference->count; i++)
        clear_column(&difference->columns[i]);
    free(difference->columns);
    *difference = (Difference){0};
}

size_t column_same_bits(const DifferenceColumn *column)
{
    size_t same = 0;

    while (column->yours[same] && column->yours[same] == column->expected[same])
        same++;
    return same;
}

bool column_differs(const DifferenceColumn *column)
{
    return column->note || strcmp(column->yours, column->expected) != 0;
}
