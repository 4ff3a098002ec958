#include "code/code-columns.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/sort.h"
#include "base/text/accents.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "code/weight-text.h"

#include <string.h>
#include <strings.h>

const char *code_column_title(const Code *code, CodeColumn column)
{
    static const char *const titles[CODE_COLUMNS] = {
        [COLUMN_SYMBOL] = N_("Symbol"),
        /* Translators: a column title, for the value of a byte. */
        [COLUMN_BYTE] = N_("Byte"),

        /* Translators: a column title, for a symbol’s percentage of the total. Not a verb. */
        [COLUMN_SHARE] = N_("Share"),
        /* Translators: a column title, for the bits that stand for a symbol. */
        [COLUMN_CODE] = N_("Code"),
        /* Translators: a column title, for the number of bits in a code. */
        [COLUMN_LENGTH] = N_("Length"),
    };

    /* In binary data, a byte's label is its number already. */
    if (column == COLUMN_BYTE && (!weights_are_of_bytes(code->weights) ||
                                  code->weights->symbols[0].label_kind == LABEL_HEXADECIMAL))
        return NULL;
    if ((column == COLUMN_COUNT || column == COLUMN_SHARE) && !weights_are_known(code->weights))
        return NULL;
    return _(column == COLUMN_COUNT ? code->weights->alphabet->weight_title : titles[column]);
}

bool code_column_is_numeric(CodeColumn column)
{
    return column != COLUMN_SYMBOL && column != COLUMN_CODE;
}

char *code_cell(const Code *code, const Symbol *symbol, CodeColumn column)
{
    switch (column) {
    case COLUMN_SYMBOL:
        return copy_string(symbol->label);
    case COLUMN_BYTE:
        return format_count(symbol->value);
    case COLUMN_COUNT:
        return format_weight(code->weights, symbol->weight);
    case COLUMN_SHARE:
        return format_percent(share_of(symbol->weight, code->weights->total), 2);
    case COLUMN_CODE:
        return copy_string(codeword_of(code, symbol));
    default:
        return leaf_of(code, symbol) == HUF_NONE ? copy_string("")
                                                 : format_count(code_length_of(code, symbol));
    }
}

static int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

static int compare_in_column(const Code *code, CodeColumn column, const Symbol *a, const Symbol *b)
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
        return strcmp(codeword_of(code, a), codeword_of(code, b));
    default:
        return compare_numbers(code_length_of(code, a), code_length_of(code, b));
    }
}

typedef struct {
    const Code *code;
    const RowOrder *order;
} Sorting;

static int compare_rows(const void *first, const void *second, void *context)
{
    const Symbol *a = *(const Symbol *const *)first;
    const Symbol *b = *(const Symbol *const *)second;
    const Sorting *sorting = context;
    const RowOrder *order = sorting->order;

    for (size_t i = 0; i < order->key_count; i++) {
        int sign = compare_in_column(sorting->code, order->keys[i].column, a, b);

        if (sign != 0)
            return (sign < 0) == order->keys[i].is_descending ? 1 : -1;
    }
    return (a->weight != b->weight ? a->weight > b->weight : a < b) ? -1 : 1;
}

/* Says whether the query is the symbol's value, in decimal or in hexadecimal after "0x". Digits
 * that start with 0, such as 010, are taken for a code and not for a number. */
static bool query_is_value_of(const Symbol *symbol, const char *query)
{
    char *end = NULL;
    unsigned long value = strtoul(query, &end, strncasecmp(query, "0x", 2) == 0 ? 16 : 10);

    return *query >= '0' && (*query != '0' || query[1] > '9') && !*end && value == symbol->value &&
           value != HUF_NONE;
}

/* In a text whose accents are symbols of their own, "é" finds its accent. */
static bool matches_other_spelling(const Symbol *symbol, const char *query)
{
    if (is_ascii(query) || is_ascii(symbol->label))
        return false;

    AUTO_FREE char *wanted = decompose_accents(query);
    AUTO_FREE char *label = decompose_accents(symbol->label);
    AUTO_FREE char *text = decompose_accents(symbol->text);
    bool is_its_accent =
        utf8_count(text) == 1 && utf8_count(wanted) == 2 && strstr(wanted + 1, text);

    return strcmp(label, wanted) == 0 || is_its_accent ||
           (symbol->value == HUF_NONE && strstr(text, wanted));
}

bool symbol_matches(const Code *code, const Symbol *symbol, const char *query)
{
    size_t length = strlen(query);
    uint32_t character = 0;

    if (length == 0 || matches_other_spelling(symbol, query))
        return true;
    if (utf8_decode(query, length, &character) == length)
        return strcasecmp(symbol->label, query) == 0 ||
               (symbol->value == HUF_NONE
                    ? strstr(symbol->text, query) != NULL
                    : (character == ' ' || symbol->label_kind == LABEL_HEXADECIMAL) &&
                          symbol->value == character);

    return strcasestr(symbol->label, query) || (symbol->name && strcasestr(symbol->name, query)) ||
           query_is_value_of(symbol, query) ||
           strncmp(codeword_of(code, symbol), query, length) == 0;
}

uint32_t find_code_rows(const Code *code, const char *query, const RowOrder *order,
                        const huf_options *options, const Symbol **rows)
{
    uint32_t count = 0;

    for (uint32_t i = 0; i < code->listed_count && !loop_is_cancelled(options, i); i++)
        if (!*query || symbol_matches(code, code->ranked[i], query))
            rows[count++] = code->ranked[i];
    if (order->key_count > 0)
        sort_array(rows, count, sizeof(const Symbol *), compare_rows, &(Sorting){code, order},
                   options);
    return count;
}

const Symbol *symbol_for_key(const Code *code, const char *key, const Symbol *current)
{
    const Symbol *first = NULL;
    bool is_past_current = false;

    for (uint32_t i = 0; i < code->leaf_count; i++) {
        const Symbol *symbol = code->ranked[i];
        /* From 0x80 up, a byte's text may not be the character that is shown, but its label is. */
        const char *start = weights_are_of_bytes(code->weights) && symbol->value >= 0x80
                                ? symbol->label
                                : symbol->text;

        if ((strncmp(start, key, strlen(key)) != 0 ||
             (symbol->value != HUF_NONE && start[strlen(key)])) &&
            !are_spellings_of_one_text(start, key))
            continue;
        if (is_past_current)
            return symbol;
        first = first ? first : symbol;
        is_past_current = symbol == current;
    }

    /* A small letter that finds nothing is tried as a capital, so that the user needs no Shift. */
    const char capital[] = {(char)(*key - 'a' + 'A'), '\0'};
    return first || *key < 'a' || *key > 'z' ? first : symbol_for_key(code, capital, current);
}
