/* Long work takes huf_options, and asks them often whether the user has left it. It then ends
 * within 200 ms. The options may be NULL, for work that cannot be cancelled. */
#pragma once

#include <huf.h>

/* A slow sink takes no more than this at a time, since libhuf asks between two writes. */
#define SLOW_SINK_PIECE ((size_t)64 * 1024)

static inline bool work_is_cancelled(const huf_options *options)
{
    return options && options->cancelled && options->cancelled(options->context);
}

/* Does the same in a long loop, where it asks only once in so many rounds. */
static inline bool loop_is_cancelled(const huf_options *options, size_t round)
{
    return round % 4096 == 4095 && work_is_cancelled(options);
}
