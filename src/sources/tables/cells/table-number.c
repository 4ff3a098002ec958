#include "sources/tables/cells/table-number.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

#include <ctype.h>
#include <locale.h>
#include <string.h>

#define DIGITS "0123456789"

/* A weight has at most 18 digits, so that it fits in 64 bits. */
#define WEIGHT_LIMIT UINT64_C(1000000000000000000)

/* Moves past the prefix if the text starts with it, and says whether it did. */
static bool skip_prefix(const char **text, const char *prefix)
{
    bool is_there = strncmp(*text, prefix, strlen(prefix)) == 0;

    *text += is_there ? strlen(prefix) : 0;
    return is_there;
}

/* French typography also uses no-break, narrow and thin spaces in numbers. */
static bool skip_space(const char **text)
{
    return skip_prefix(text, " ") || skip_prefix(text, "\u00A0") || skip_prefix(text, "\u202F") ||
           skip_prefix(text, "\u2009");
}

static void multiply(TableNumber *number, uint64_t *value, uint64_t factor)
{
    number->is_too_long |= __builtin_mul_overflow(*value, factor, value);
}

/* Appends the digits that start the text to *value, and returns how many there were. */
static size_t read_digits(const char **text, TableNumber *number, uint64_t *value)
{
    size_t count = strspn(*text, DIGITS);

    for (size_t i = 0; i < count; i++) {
        number->is_too_long |= *value >= WEIGHT_LIMIT / 10;
        *value = *value * 10 + (uint64_t)(*(*text)++ - '0');
    }
    return count;
}

/* Moves past a separator of thousands, if three digits follow it. */
static bool skip_thousands_separator(const char **text, bool allows_comma)
{
    const char *next = *text;

    if (!(skip_space(&next) || (allows_comma && skip_prefix(&next, ","))) ||
        strspn(next, DIGITS) != 3)
        return false;
    *text = next;
    return true;
}

/* Says whether a comma at `text`, just after the first one to three digits, groups thousands. A
 * later comma or point proves it, as in 1,234,567 or 1,234.5. For a bare 1,234, `comma` decides. */
static bool commas_group_thousands(const char *text, Comma comma, TableNumber *number)
{
    if (!skip_thousands_separator(&text, true) || text[-1] != ',' || strchr(text, '%'))
        return false;
    if (text[3] == ',' || text[3] == '.')
        number->comma_meaning = COMMA_THOUSANDS;
    else
        number->is_ambiguous = true;
    return !number->is_ambiguous || comma == COMMA_THOUSANDS;
}

static void read_exponent(const char **text, TableNumber *number)
{
    const char *next = *text;
    uint64_t exponent = 0;

    if (!skip_prefix(&next, "e") && !skip_prefix(&next, "E"))
        return;

    bool is_negative = !skip_prefix(&next, "+") && skip_prefix(&next, "-");
    if (read_digits(&next, number, &exponent) == 0)
        return;
    for (; exponent > 0 && !number->is_too_long && number->numerator > 0; exponent--)
        multiply(number, is_negative ? &number->denominator : &number->numerator, 10);
    *text = next;
}

static bool read_decimal(const char **text, Comma comma, TableNumber *number)
{
    size_t whole_digits = read_digits(text, number, &number->numerator);
    bool may_group = whole_digits <= 3 && number->numerator > 0;
    bool allows_comma = may_group && commas_group_thousands(*text, comma, number);

    while (may_group && skip_thousands_separator(text, allows_comma))
        read_digits(text, number, &number->numerator);

    char mark = **text;
    if ((mark == '.' || (mark == ',' && whole_digits > 0)) && isdigit((unsigned char)(*text)[1])) {
        /* Whoever writes a decimal point uses commas only for thousands. */
        if (!number->is_ambiguous)
            number->comma_meaning = mark == ',' ? COMMA_DECIMAL : COMMA_THOUSANDS;
        (*text)++;
        for (size_t i = read_digits(text, number, &number->numerator); i > 0; i--)
            multiply(number, &number->denominator, 10);
    } else if (whole_digits == 0) {
        return false;
    }
    read_exponent(text, number);
    return true;
}

/* A word processor turns 1/2 into one character. */
static bool read_fraction_sign(const char *text, TableNumber *number)
{
    static const struct {
        const char *sign;
        uint8_t numerator, denominator;
    } signs[] = {{"½", 1, 2}, {"⅓", 1, 3}, {"⅔", 2, 3}, {"¼", 1, 4}, {"¾", 3, 4},
                 {"⅕", 1, 5}, {"⅖", 2, 5}, {"⅗", 3, 5}, {"⅘", 4, 5}, {"⅙", 1, 6},
                 {"⅚", 5, 6}, {"⅛", 1, 8}, {"⅜", 3, 8}, {"⅝", 5, 8}, {"⅞", 7, 8}};

    for (size_t i = 0; (uint8_t)*text >= 0x80 && i < LENGTH_OF(signs); i++) {
        if (strcmp(text, signs[i].sign) == 0) {
            *number = (TableNumber){signs[i].numerator, signs[i].denominator,
                                    .notation = NOTATION_FRACTION};
            return true;
        }
    }
    return false;
}

bool table_number_parse(const char *text, Comma comma, TableNumber *number)
{
    *number = (TableNumber){.denominator = 1};
    if (read_fraction_sign(text, number))
        return true;
    number->is_negative =
        !skip_prefix(&text, "+") && (skip_prefix(&text, "-") || skip_prefix(&text, "−"));
    if (!read_decimal(&text, comma, number))
        return false;

    Notation notation = NOTATION_DECIMAL;
    skip_space(&text);
    if (skip_prefix(&text, "/") || skip_prefix(&text, "⁄")) {
        uint64_t divisor = 0;

        skip_space(&text);
        if (read_digits(&text, number, &divisor) == 0 || divisor == 0)
            return false;
        multiply(number, &number->denominator, divisor);
        notation = NOTATION_FRACTION;
    } else if (skip_prefix(&text, "%")) {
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

bool table_number_parse_float(const char *text, double *value)
{
    const size_t min_digits = 12;
    size_t whole_digits = strspn(text, DIGITS);

    if (!text[whole_digits] || !strchr(".,", text[whole_digits]) ||
        whole_digits + strspn(text + whole_digits + 1, DIGITS) < min_digits)
        return false;

    AUTO_FREE char *copy = copy_string(text);
    char *end = NULL;
    locale_t c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t users_locale = uselocale(c_locale);
    copy[whole_digits] = '.';
    *value = strtod(copy, &end);
    uselocale(users_locale);
    freelocale(c_locale);

    const char *rest = end;
    skip_space(&rest);
    if (skip_prefix(&rest, "%"))
        *value /= 100;
    return *rest == '\0';
}
