/* Short forms for the commonest uses of GObject's signals. */
#pragma once

#include <glib-object.h>

/* Declares a signal with no argument and no result. */
static inline guint plain_signal_new(const char *name, GType owner)
{
    return g_signal_new(name, owner, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

/* Calls handler(view, pspec, object) whenever a property of the object changes, until the view is
 * disposed. A handler may leave out the arguments that it does not use. */
#define follow_property(object, property, handler, view)                                           \
    g_signal_connect_object(object, "notify::" property, G_CALLBACK(handler), view,                \
                            G_CONNECT_SWAPPED)
