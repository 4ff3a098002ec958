#include "study/source/table-number.h"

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

static void multiply(Quantity *quantity, uint64_t *number, uint64_t factor)
{
    quantity->is_too_long |= __builtin_mul_overflow(*number, factor, number);
}

static size_t read_digits(const char **text, Quantity *quantity, uint64_t *number)
{
    const uint64_t limit = 1000000000000000000; /* 10 to the power MAX_WEIGHT_DIGITS */
    size_t count = strspn(*text, DIGITS);
    for (size_t i = 0; i < count; i++) {
        quantity->is_too_long |= *number >= limit / 10;
        *number = *number * 10 + (uint64_t)(*(*text)++ - '0');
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
static bool commas_group_thousands(const char *text, Comma comma, Quantity *quantity)
{
    if (!skip_separator(&text, true) || text[-1] != ',' || strchr(text, '%'))
        return false;
    if (text[3] == ',' || text[3] == '.')
        quantity->shows = COMMA_THOUSANDS;
    else
        quantity->is_ambiguous = true;
    return !quantity->is_ambiguous || comma == COMMA_THOUSANDS;
}

static void read_exponent(const char **text, Quantity *quantity)
{
    const char *next = *text;
    uint64_t exponent = 0;
    if (!skip(&next, "e") && !skip(&next, "E"))
        return;
    bool is_negative = !skip(&next, "+") && skip(&next, "-");
    if (read_digits(&next, quantity, &exponent) == 0)
        return;
    for (; exponent > 0 && !quantity->is_too_long && quantity->numerator > 0; exponent--)
        multiply(quantity, is_negative ? &quantity->denominator : &quantity->numerator, 10);
    *text = next;
}

static bool read_decimal(const char **text, Comma comma, Quantity *quantity)
{
    size_t whole = read_digits(text, quantity, &quantity->numerator);
    bool may_group = whole <= 3 && quantity->numerator > 0;
    bool allows_comma = may_group && commas_group_thousands(*text, comma, quantity);
    while (may_group && skip_separator(text, allows_comma))
        read_digits(text, quantity, &quantity->numerator);

    char mark = **text;
    if ((mark == '.' || (mark == ',' && whole > 0)) && isdigit((unsigned char)(*text)[1])) {
        if (!quantity->is_ambiguous)
            quantity->shows = mark == ',' ? COMMA_DECIMAL : COMMA_THOUSANDS;
        (*text)++;
        for (size_t i = read_digits(text, quantity, &quantity->numerator); i > 0; i--)
            multiply(quantity, &quantity->denominator, 10);
    } else if (whole == 0) {
        return false;
    }
    read_exponent(text, quantity);
    return true;
}

bool quantity_parse(const char *text, Comma comma, Quantity *quantity)
{
    *quantity = (Quantity){.denominator = 1};
    quantity->is_negative = !skip(&text, "+") && (skip(&text, "-") || skip(&text, "−"));
    if (!read_decimal(&text, comma, quantity))
        return false;

    Notation notation = NOTATION_DECIMAL;
    skip_space(&text);
    if (skip(&text, "/")) {
        uint64_t divisor = 0;
        skip_space(&text);
        if (read_digits(&text, quantity, &divisor) == 0 || divisor == 0)
            return false;
        multiply(quantity, &quantity->denominator, divisor);
        notation = NOTATION_FRACTION;
    } else if (skip(&text, "%")) {
        multiply(quantity, &quantity->denominator, 100);
        notation = NOTATION_PERCENT;
    }
    if (!quantity->is_too_long) {
        uint64_t divisor = huf_common_divisor(quantity->numerator, quantity->denominator);
        quantity->numerator /= divisor;
        quantity->denominator /= divisor;
    }
    bool is_whole = notation == NOTATION_DECIMAL && quantity->denominator == 1;
    quantity->notation = is_whole ? NOTATION_COUNT : notation;
    quantity->is_negative &= quantity->numerator > 0;
    return *text == '\0';
}
