#include "code/conventions.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

const char *const baseline_names[] = {"usual", "8", "7", "shortest", NULL};

bool is_word_of(Conventions conventions, const char *text)
{
    while (is_digit_of(conventions, (unsigned char)*text))
        text++;
    return *text == '\0';
}

char *format_digits(unsigned arity, uint64_t count)
{
    return arity > 2 ? format_plural("%s digit", "%s digits", count) : format_bits(count);
}

char *format_mean_digits(unsigned arity, double digits, int decimals)
{
    if (arity <= 2)
        return format_mean_bits(digits, decimals);

    AUTO_FREE char *number = format_decimal(digits, decimals);
    return format(digits < 2 ? C_("a decimal below 2", "%s digits") : C_("a decimal", "%s digits"),
                  number);
}

char *describe_branches(Conventions conventions)
{
    if (arity_of(conventions) > 2)
        /* Translators: ends a sentence about a tree’s branches. %u is a digit from 2 to 9. */
        return format(_("0 to %u from left to right"), conventions.arity - 1);
    /* Translators: ends a sentence about a tree’s branches. Each %u is 0 or 1. */
    return format(_("%u to the left and %u to the right"), conventions.left_digit,
                  1 - conventions.left_digit);
}
