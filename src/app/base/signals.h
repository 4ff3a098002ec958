/* Short forms for the commonest uses of GObject's signals. */
#pragma once

#include <glib-object.h>

/* Declares a signal with no argument and no result. */
static inline guint plain_signal_new(const char *name, GType owner)
{
    return g_signal_new(name, owner, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

/* Calls handler(view, …) whenever the object emits a signal, until the view is disposed. */
#define follow_signal(object, signal, handler, view)                                               \
    g_signal_connect_object(object, signal, G_CALLBACK(handler), view, G_CONNECT_SWAPPED)

/* Calls handler(view, pspec, object) whenever a property of the object changes. A handler may leave
 * out the arguments that it does not use. */
#define follow_property(object, property, handler, view)                                           \
    follow_signal(object, "notify::" property, handler, view)

/* Makes a view follow another object, which may be NULL. `slot` is the address of the view's
 * reference. The view is disconnected from the object that it held. */
static inline void follow_object(gpointer slot, gpointer object, gpointer view)
{
    if (*(GObject **)slot)
        g_signal_handlers_disconnect_by_data(*(GObject **)slot, view);
    g_set_object((GObject **)slot, object);
}
