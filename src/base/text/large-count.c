#include "base/text/large-count.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

#include <inttypes.h>

#define BILLION UINT64_C(1000000000)

LargeCount large_count_of(uint64_t count)
{
    return (LargeCount){count / BILLION, count % BILLION};
}

void large_count_add(LargeCount *count, uint64_t value, unsigned times)
{
    count->rest += value % BILLION * times;
    count->billions += value / BILLION * times + count->rest / BILLION;
    count->rest %= BILLION;
}

bool large_count_exceeds(LargeCount count, uint64_t other)
{
    LargeCount limit = large_count_of(other);

    return count.billions != limit.billions ? count.billions > limit.billions
                                            : count.rest > limit.rest;
}

double large_count_value(LargeCount count)
{
    return (double)count.billions * (double)BILLION + (double)count.rest;
}

char *format_large_plural(const char *one, const char *many, LargeCount count)
{
    if (!large_count_exceeds(count, UINT64_MAX))
        return format_plural(one, many, count.billions * BILLION + count.rest);

    /* The rest keeps its zeros and separators behind a 1, which is then cut off. */
    AUTO_FREE char *billions = format_count(count.billions);
    AUTO_FREE char *rest = format_count(BILLION + count.rest);
    AUTO_FREE char *number = format("%s%s", billions, rest + 1);
    return format_unchecked(plural(one, many, BILLION + count.rest), number);
}

char *format_plain_large_count(LargeCount count)
{
    if (count.billions == 0)
        return format("%" PRIu64, count.rest);
    return format("%" PRIu64 "%09" PRIu64, count.billions, count.rest);
}
