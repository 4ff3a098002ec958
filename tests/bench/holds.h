/* Measures the longest that the main loop is held: from the end of one poll to the start of the
 * next. */
#pragma once

#include <glib.h>

static gint64 awake_since;
static gint64 longest_hold; /* in microseconds */

static inline int timed_poll(GPollFD *files, guint count, int timeout)
{
    longest_hold = MAX(longest_hold, g_get_monotonic_time() - awake_since);

    int ready = g_poll(files, count, timeout);
    awake_since = g_get_monotonic_time();
    return ready;
}

static inline void start_timing_holds(void)
{
    awake_since = g_get_monotonic_time();
    g_main_context_set_poll_func(NULL, timed_poll);
}
