#include "study/code-table.h"

#include "study/i18n.h"
#include "study/memory.h"
#include "study/numbers.h"
#include "study/utf8.h"

#include <string.h>
#include <strings.h>

const char *code_column_title(CodeColumn column)
{
    static const char *const titles[CODE_COLUMNS] = {
        [COLUMN_SYMBOL] = N_("Symbol"), [COLUMN_BYTE] = N_("Byte"), [COLUMN_COUNT] = N_("Count"),
        [COLUMN_SHARE] = N_("Share"),   [COLUMN_CODE] = N_("Code"), [COLUMN_LENGTH] = N_("Length"),
    };

    return _(titles[column]);
}

bool code_column_is_numeric(CodeColumn column)
{
    return column != COLUMN_SYMBOL && column != COLUMN_CODE;
}

char *code_cell(const Analysis *analysis, const Symbol *symbol, CodeColumn column)
{
    switch (column) {
    case COLUMN_SYMBOL:
        return copy_string(symbol->label);
    case COLUMN_BYTE:
        return format_count(symbol->value);
    case COLUMN_COUNT:
        return format_count(symbol->weight);
    case COLUMN_SHARE:
        return format_percent(share_of(symbol->weight, analysis->total), 2);
    case COLUMN_CODE:
        return copy_string(symbol->code);
    default:
        return format_count(symbol->length);
    }
}

static int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

int code_column_compare(CodeColumn column, const Symbol *a, const Symbol *b)
{
    switch (column) {
    case COLUMN_SYMBOL:
        return strcoll(a->label, b->label);
    case COLUMN_BYTE:
        return compare_numbers(a->value, b->value);
    case COLUMN_COUNT:
    case COLUMN_SHARE:
        return compare_numbers(a->weight, b->weight);
    case COLUMN_CODE:
        return strcmp(a->code, b->code);
    default:
        return compare_numbers(a->length, b->length);
    }
}

static bool is_value_of(const Symbol *symbol, const char *query)
{
    AUTO_FREE char *decimal = format("%u", symbol->value);
    AUTO_FREE char *hex = format("0x%02x", symbol->value);

    return strcmp(query, decimal) == 0 || strcasecmp(query, hex) == 0;
}

bool symbol_matches(const Symbol *symbol, const char *query)
{
    size_t length = strlen(query);
    uint32_t character = 0;

    if (length == 0)
        return true;
    if (utf8_decode(query, length, &character) == length)
        return strcasecmp(symbol->label, query) == 0 || (character == ' ' && symbol->value == ' ');

    return strcasestr(symbol->label, query) || (symbol->name && strcasestr(symbol->name, query)) ||
           is_value_of(symbol, query) || strncmp(symbol->code, query, length) == 0;
}
