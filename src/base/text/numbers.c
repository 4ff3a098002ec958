#include "base/text/numbers.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/utf8.h"

#include <float.h>
#include <inttypes.h>
#include <locale.h>
#include <math.h>
#include <string.h>

/* Converts what printf() wrote to UTF-8. In a Latin-1 locale, the no-break space between thousands
 * is a single byte, which is not valid UTF-8. */
static char *as_utf8(const char *number)
{
    size_t size = strlen(number);

    if (utf8_valid_length(number, size) == size)
        return copy_string(number);

    char *converted = allocate(2 * size + 1, 1);
    for (char *next = converted; *number; number++)
        next += utf8_encode((uint8_t)*number, next);
    return converted;
}

char *format_count(uint64_t count)
{
    AUTO_FREE char *number = format("%'" PRIu64, count);

    return as_utf8(number);
}

/* printf() rounds a half to the even digit, or as the binary error falls. A pupil rounds it up. */
char *format_decimal(double value, int decimals)
{
    double nudged = fabs(value) < 1e9 ? value * (1 + 4 * DBL_EPSILON) : value;
    AUTO_FREE char *number = format("%'.*f", decimals, nudged);

    return as_utf8(number);
}

char *format_rounded(double value, int decimals)
{
    char *number = format_decimal(value, decimals);
    size_t length = strlen(number);

    for (; decimals > 0 && number[length - 1] == '0'; decimals--)
        length--;

    /* With the last decimal goes the sign before it. */
    while (number[length - 1] < '0' || number[length - 1] > '9')
        length--;
    number[length] = '\0';
    return number;
}

int decimals_for(double value, int usual)
{
    const double noise = 1e-12; /* of rounding, in a difference that should be 0 */
    int needed = value > noise ? 1 - (int)floor(log10(value)) : 0;

    return needed > usual ? needed : usual;
}

char *format_plain_number(double value)
{
    locale_t c_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t users_locale = uselocale(c_locale);
    char *number = format("%.15g", value);

    uselocale(users_locale);
    freelocale(c_locale);
    return number;
}

/* Writes 100 × share. If that would round to zero, it writes `less_than` and the smallest number
 * that these decimals can show. */
static char *format_percent_number(double share, int decimals, const char *less_than)
{
    double smallest = pow(10, -decimals);

    if (share <= 0 || 100 * share >= smallest / 2)
        return format_decimal(100 * share, decimals);

    AUTO_FREE char *bound = format_decimal(smallest, decimals);
    return format("%s%s", less_than, bound);
}

char *format_percent(double share, int decimals)
{
    AUTO_FREE char *number = format_percent_number(share, decimals, "<\u00A0");

    /* Translators: a percentage. %s is the number, and %% the percent sign. */
    return format(_("%s%%"), number);
}

char *format_short_share(double share)
{
    /* The thresholds are the shares that round up to 10% and to 0.1%. */
    if (share >= 0.0995 || share <= 0)
        return format_percent_number(share, 0, "<");
    return format_percent_number(share, share >= 0.00095 ? 1 : 2, "<");
}

char *format_plural(const char *one, const char *many, uint64_t count)
{
    AUTO_FREE char *number = format_count(count);
    return format_unchecked(plural(one, many, count), number);
}

char *format_bytes(uint64_t count)
{
    return format_plural("%s byte", "%s bytes", count);
}

char *format_short_size(uint64_t bytes)
{
    /* Translators: %s is a number of kilobytes, megabytes, gigabytes or terabytes. */
    static const char *const units[] = {N_("%s kB"), N_("%s MB"), N_("%s GB"), N_("%s TB")};
    double size = (double)bytes / 1000;
    size_t unit = 0;

    if (bytes < 1000)
        return format_bytes(bytes);

    /* From this on, the number would round to 1,000.0. */
    for (; size >= 999.95 && unit + 1 < LENGTH_OF(units); unit++)
        size /= 1000;

    AUTO_FREE char *number = format_decimal(size, 1);
    return format_unchecked(_(units[unit]), number);
}

char *format_bits(uint64_t count)
{
    return format_plural("%s bit", "%s bits", count);
}

char *format_mean_bits(double bits, int decimals)
{
    AUTO_FREE char *number = format_decimal(bits, decimals);

    /* Translators: %s is a number such as 1.585. There are two strings because French keeps the
     * singular below 2, where English does not. */
    return format(bits < 2 ? C_("a decimal below 2", "%s bits") : C_("a decimal", "%s bits"),
                  number);
}

double share_of(uint64_t part, uint64_t whole)
{
    return whole > 0 ? (double)part / (double)whole : 0;
}
