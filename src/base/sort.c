#include "base/sort.h"

#include "base/memory.h"

#include <string.h>

/* qsort() takes only a few milliseconds for this many. */
#define MAX_SORTED_AT_ONCE 16384

/* This is a merge sort: it sorts each half, then takes the lesser of their heads until one half
 * runs out. */
bool sort_array(void *array, size_t count, size_t size, Comparator compare, void *context,
                const huf_options *options)
{
    if (count <= MAX_SORTED_AT_ONCE) {
        if (count > 1)
            qsort_r(array, count, size, compare, context);
        return !work_is_cancelled(options);
    }

    size_t half = count / 2;
    char *right = (char *)array + half * size;
    const char *right_end = (char *)array + count * size;
    if (!sort_array(array, half, size, compare, context, options) ||
        !sort_array(right, count - half, size, compare, context, options))
        return false;

    /* The result overwrites the left half, so that is read from a copy. */
    AUTO_FREE char *copy = memcpy(allocate(half, size), array, half * size);
    const char *left = copy;
    const char *left_end = copy + half * size;
    char *out = array;
    for (size_t round = 0; left < left_end && right < right_end; round++, out += size) {
        bool takes_left = compare(left, right, context) < 0;

        memcpy(out, takes_left ? left : right, size);
        left += takes_left ? size : 0;
        right += takes_left ? 0 : size;
        if (loop_is_cancelled(options, round))
            return false;
    }
    memcpy(out, left, (size_t)(left_end - left));
    return true;
}
