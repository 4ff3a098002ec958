#include "app/widgets/template.h"

#include "config.h"

void template_set(gpointer class, const char *file)
{
    g_autofree char *resource = g_strconcat(RESOURCE_PATH "/", file, NULL);

    gtk_widget_class_set_template_from_resource(class, resource);
    G_OBJECT_CLASS(class)->dispose = template_dispose;
}

void template_dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), G_OBJECT_TYPE(object));
    G_OBJECT_CLASS(g_type_class_peek_parent(G_OBJECT_GET_CLASS(object)))->dispose(object);
}

void template_bind_callbacks(gpointer class, const char *names, const gpointer *callbacks)
{
    g_auto(GStrv) list = g_strsplit(names, ", ", -1);

    for (size_t i = 0; list[i]; i++)
        gtk_widget_class_bind_template_callback_full(class, list[i], G_CALLBACK(callbacks[i]));
}

void template_bind_children(gpointer class, const char *names, const gssize offsets[16])
{
    g_auto(GStrv) list = g_strsplit(names, ", ", -1);

    g_assert(g_strv_length(list) <= 16);
    for (size_t i = 0; list[i]; i++)
        gtk_widget_class_bind_template_child_full(class, list[i], FALSE, offsets[i]);
}
