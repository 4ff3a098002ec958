/* Finding the application's widgets from inside its own process. */
#pragma once

#include <gtk/gtk.h>

/* Adds those of this type that are on screen, each with a reference. */
static inline void find_widgets(GtkWidget *widget, GType type, GPtrArray *found)
{
    if (!gtk_widget_get_mapped(widget))
        return;
    if (g_type_is_a(G_OBJECT_TYPE(widget), type))
        g_ptr_array_add(found, g_object_ref(widget));
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        find_widgets(child, type, found);
}

static inline GPtrArray *widgets_on_screen(GType type)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_object_unref);
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *link = windows; link; link = link->next)
        find_widgets(link->data, type, found);
    return found;
}
