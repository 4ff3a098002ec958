/* A template is a file of ui/ that lays out a widget's children. These are short forms of what
 * every class that has one must do. They are for final classes only. */
#pragma once

#include <gtk/gtk.h>

/* Gives the class its template, and template_dispose() as its way to dispose of an object. */
void template_set(gpointer class, const char *file);

/* Disposes of the template's children, and then of the parent class. A class with more to release
 * has a dispose() of its own, which ends with this. */
void template_dispose(GObject *object);

/* Registers the types of Ramure's own that a template names, so that GTK can find them. */
#define ENSURE_TYPES(...) g_type_ensure((GType[]){__VA_ARGS__}[0])

/* These let a template's signals go by the names of C functions, and up to 16 of its children by
 * those of the struct's fields. The first field, `parent`, fills the unused places. */
#define BIND_CALLBACKS(class, ...)                                                                 \
    template_bind_callbacks(class, #__VA_ARGS__, (gpointer[]){__VA_ARGS__})
#define BIND_CHILDREN(class, Type, ...)                                                            \
    template_bind_children(                                                                        \
        class, #__VA_ARGS__,                                                                       \
        (gssize[]){OFFSETS_OF(Type, __VA_ARGS__, parent, parent, parent, parent, parent, parent,   \
                              parent, parent, parent, parent, parent, parent, parent, parent,      \
                              parent, parent)})
#define OFFSETS_OF(T, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...)                         \
    FOUR_OFFSETS(T, a, b, c, d), FOUR_OFFSETS(T, e, f, g, h), FOUR_OFFSETS(T, i, j, k, l),         \
        FOUR_OFFSETS(T, m, n, o, p)
#define FOUR_OFFSETS(T, a, b, c, d) offsetof(T, a), offsetof(T, b), offsetof(T, c), offsetof(T, d)

void template_bind_callbacks(gpointer class, const char *names, const gpointer *callbacks);
void template_bind_children(gpointer class, const char *names, const gssize offsets[16]);
