/* Finding widgets, waiting on them, and giving them real input through the X server. */
#pragma once

#include "app/jobs/job.h"
#include "app/window/window.h"

/* Returns a reference to one that is on screen, or NULL. */
gpointer any_widget(GType type);
bool is_on_screen(GType type);

/* Takes a name such as "page::build". Returns false if the action is disabled. */
bool activate(RamureWindow *window, const char *detailed_name);

/* Runs the main loop until the condition holds, and gives false if patience runs out first. That
 * fails no test: the move is tried again, with more patience. */
#define WAIT_UNTIL(condition) WAIT_AT_MOST(patience_ms, condition)
#define WAIT_AT_MOST(milliseconds, condition)                                                      \
    ({                                                                                             \
        gint64 deadline = g_get_monotonic_time() + (milliseconds)*G_TIME_SPAN_MILLISECOND;         \
        bool holds;                                                                                \
        while (!(holds = (condition)) && g_get_monotonic_time() < deadline)                        \
            if (!g_main_context_iteration(NULL, FALSE))                                            \
                g_usleep(1000);                                                                    \
        holds;                                                                                     \
    })

extern unsigned patience_ms;

/* These return whether the input was given. `across` goes from 0 on the left to 1 on the right. */
bool press_key(GtkWindow *window, const char *key);
bool drop_on(GtkWindow *window, double across, const char *mime_type, const char *data);
