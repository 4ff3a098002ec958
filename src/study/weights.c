#include "study/weights.h"

#include "study/numbers.h"

#define LARGEST_SHORT_COUNT 9999

bool weights_are_percent(const Analysis *analysis, WeightDisplay display)
{
    if (display == WEIGHTS_AUTOMATIC)
        return analysis->total > LARGEST_SHORT_COUNT;
    return display == WEIGHTS_PERCENT;
}

char *format_node_weight(const Analysis *analysis, WeightDisplay display, uint64_t weight)
{
    if (weights_are_percent(analysis, display))
        return format_short_share(share_of(weight, analysis->total));
    return format_count(weight);
}
