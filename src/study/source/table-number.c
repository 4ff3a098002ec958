#include "study/source/table-number.h"

#include "huf/huf-internal.h"
#include "study/base/memory.h"

#include <ctype.h>
#include <string.h>

#define DIGITS "0123456789"

static bool skip(const char **text, const char *prefix)
{
    bool is_there = strncmp(*text, prefix, strlen(prefix)) == 0;
    *text += is_there ? strlen(prefix) : 0;
    return is_there;
}

static bool skip_space(const char **text)
{
    return skip(text, " ") || skip(text, "\u00A0") || skip(text, "\u202F") || skip(text, "\u2009");
}

static void multiply(TableNumber *number, uint64_t *value, uint64_t factor)
{
    number->is_too_long |= __builtin_mul_overflow(*value, factor, value);
}

static size_t read_digits(const char **text, TableNumber *number, uint64_t *value)
{
    const uint64_t limit = 1000000000000000000; /* 10 to the power MAX_WEIGHT_DIGITS */
    size_t count = strspn(*text, DIGITS);
    for (size_t i = 0; i < count; i++) {
        number->is_too_long |= *value >= limit / 10;
        *value = *value * 10 + (uint64_t)(*(*text)++ - '0');
    }
    return count;
}

/* Moves past a separator of thousands, if three digits follow it. */
static bool skip_separator(const char **text, bool allows_comma)
{
    const char *next = *text;
    if (!(skip_space(&next) || (allows_comma && skip(&next, ","))) || strspn(next, DIGITS) != 3)
        return false;
    *text = next;
    return true;
}

/* `text` is just past a first group of one to three digits. */
static bool commas_group_thousands(const char *text, Comma comma, TableNumber *number)
{
    if (!skip_separator(&text, true) || text[-1] != ',' || strchr(text, '%'))
        return false;
    if (text[3] == ',' || text[3] == '.')
        number->shows = COMMA_THOUSANDS;
    else
        number->is_ambiguous = true;
    return !number->is_ambiguous || comma == COMMA_THOUSANDS;
}

static void read_exponent(const char **text, TableNumber *number)
{
    const char *next = *text;
    uint64_t exponent = 0;
    if (!skip(&next, "e") && !skip(&next, "E"))
        return;
    bool is_negative = !skip(&next, "+") && skip(&next, "-");
    if (read_digits(&next, number, &exponent) == 0)
        return;
    for (; exponent > 0 && !number->is_too_long && number->numerator > 0; exponent--)
        multiply(number, is_negative ? &number->denominator : &number->numerator, 10);
    *text = next;
}

static bool read_decimal(const char **text, Comma comma, TableNumber *number)
{
    size_t whole = read_digits(text, number, &number->numerator);
    bool may_group = whole <= 3 && number->numerator > 0;
    bool allows_comma = may_group && commas_group_thousands(*text, comma, number);
    while (may_group && skip_separator(text, allows_comma))
        read_digits(text, number, &number->numerator);

    char mark = **text;
    if ((mark == '.' || (mark == ',' && whole > 0)) && isdigit((unsigned char)(*text)[1])) {
        if (!number->is_ambiguous)
            number->shows = mark == ',' ? COMMA_DECIMAL : COMMA_THOUSANDS;
        (*text)++;
        for (size_t i = read_digits(text, number, &number->numerator); i > 0; i--)
            multiply(number, &number->denominator, 10);
    } else if (whole == 0) {
        return false;
    }
    read_exponent(text, number);
    return true;
}

bool table_number_parse(const char *text, Comma comma, TableNumber *number)
{
    *number = (TableNumber){.denominator = 1};
    number->is_negative = !skip(&text, "+") && (skip(&text, "-") || skip(&text, "−"));
    if (!read_decimal(&text, comma, number))
        return false;

    Notation notation = NOTATION_DECIMAL;
    skip_space(&text);
    if (skip(&text, "/")) {
        uint64_t divisor = 0;
        skip_space(&text);
        if (read_digits(&text, number, &divisor) == 0 || divisor == 0)
            return false;
        multiply(number, &number->denominator, divisor);
        notation = NOTATION_FRACTION;
    } else if (skip(&text, "%")) {
        multiply(number, &number->denominator, 100);
        notation = NOTATION_PERCENT;
    }
    if (!number->is_too_long) {
        uint64_t divisor = huf_greatest_common_divisor(number->numerator, number->denominator);
        number->numerator /= divisor;
        number->denominator /= divisor;
    }
    bool is_whole = notation == NOTATION_DECIMAL && number->denominator == 1;
    number->notation = is_whole ? NOTATION_COUNT : notation;
    number->is_negative &= number->numerator > 0;
    return *text == '\0';
}
