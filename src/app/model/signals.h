/* A short form for the commonest kind of signal. */
#pragma once

#include <glib-object.h>

/* A signal with no argument and no result. */
static inline guint plain_signal_new(const char *name, GType owner)
{
    return g_signal_new(name, owner, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}
