#include "code/weight-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"

#include <assert.h>
#include <inttypes.h>
#include <langinfo.h>

#define LARGEST_SHORT_COUNT 9999
#define LARGEST_SHORT_DENOMINATOR 10000
#define MAX_DECIMALS 20

/* Writes a fraction as a decimal, by long division. It returns NULL if the decimals do not end soon
 * enough, as for 1/3. */
static char *format_exact_decimal(uint64_t numerator, uint64_t denominator)
{
    char decimals[MAX_DECIMALS + 1] = "";
    uint64_t remainder = numerator % denominator;

    for (size_t i = 0; remainder > 0; i++) {
        if (i == MAX_DECIMALS || remainder > UINT64_MAX / 10)
            return NULL;
        decimals[i] = (char)('0' + remainder * 10 / denominator);
        remainder = remainder * 10 % denominator;
    }

    AUTO_FREE char *whole = format_count(numerator / denominator);
    return format("%s%s%s", whole, *decimals ? nl_langinfo(RADIXCHAR) : "", decimals);
}

char *format_weight(const Weights *weights, uint64_t weight)
{
    assert(weights->denominator > 0);
    if (!weights_are_known(weights))
        return copy_string("");

    uint64_t divisor = huf_greatest_common_divisor(weight, weights->denominator);
    uint64_t numerator = weight / divisor;
    uint64_t denominator = weights->denominator / divisor;
    if (weights->notation == NOTATION_PERCENT && numerator <= UINT64_MAX / 100) {
        AUTO_FREE char *percent = format_exact_decimal(100 * numerator, denominator);

        if (percent)
            return format(_("%s%%"), percent);
    }

    char *decimal = weights->notation != NOTATION_FRACTION || denominator == 1
                        ? format_exact_decimal(numerator, denominator)
                        : NULL;
    return decimal ? decimal : format("%" PRIu64 "/%" PRIu64, numerator, denominator);
}

double weight_value(const Weights *weights, uint64_t weight)
{
    return share_of(weight, weights->denominator);
}

char *format_plain_weight(const Weights *weights, uint64_t weight)
{
    if (weights->denominator == 1)
        return format("%" PRIu64, weight);
    return format_plain_number(weight_value(weights, weight));
}

bool weights_are_percent(const Weights *weights, WeightDisplay display)
{
    if (display != WEIGHTS_AUTOMATIC)
        return display == WEIGHTS_PERCENT && weights_are_known(weights);
    return weights->total / weights->denominator > LARGEST_SHORT_COUNT ||
           weights->denominator > LARGEST_SHORT_DENOMINATOR;
}

char *format_node_weight(const Weights *weights, WeightDisplay display, uint64_t weight)
{
    if (weights_are_percent(weights, display))
        return format_short_share(share_of(weight, weights->total));
    return format_weight(weights, weight);
}
