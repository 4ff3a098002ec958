/* Small functions that several widgets need, and short forms for binding a template. */
#pragma once

#include "config.h"
#include "draw/canvas/palette.h"

#include <gtk/gtk.h>

/* A GTK list keeps widgets for about this many rows, however few are in view. */
#define ROWS_WITH_WIDGETS 205

/* Returns the palette that suits the widget's theme, on that theme's background. */
Palette widget_palette(GtkWidget *widget);

/* Returns how much larger than usual the desktop makes its text, by its scale, its DPI or its font.
 * It is never less than 1. */
double desktop_text_scale(void);

/* A callback may keep a window alive after the user has closed it. This is then false. */
bool window_is_open(GtkWindow *window);

/* Sets the text and frees it. Use this for any sentence that may hold the user's text. */
void label_take_text(GtkLabel *label, char *text);

void widget_set_accessible_label(GtkWidget *widget, const char *label);
void widget_set_css_class(GtkWidget *widget, const char *name, bool is_set);

/* Makes a flat button for a list, with a plain text that shortens to fit. */
GtkWidget *widget_new_link(const char *text, const char *action, GVariant *target);

/* Adds a radio button for an action's state, with a line of explanation under its title. */
void box_append_choice(GtkBox *choices, const char *title, const char *explanation,
                       const char *action, const char *target);

/* The first is for a widget that lays out its own children. */
void widget_remove_children(GtkWidget *widget);
void box_remove_all(GtkBox *box);
void grid_remove_all(GtkGrid *grid);

/* Shows one page, and hides the others from screen readers too. */
void stack_show(GtkStack *stack, const char *name);

/* GTK 4.8 has a screen reader say a mnemonic button's text twice, once with its underscore. This
 * fixes every button below a widget. */
void widget_fix_button_names(GtkWidget *widget);

/* Calls `finish` once the widget has been drawn. Returns the id of a tick callback. */
guint widget_after_next_frame(GtkWidget *widget, void (*finish)(GtkWidget *widget));

/* Says whether the widget is on screen, and the desktop allows animations. */
bool widget_may_animate(GtkWidget *widget);

/* Lets a template's signals and children go by the names of the C functions and fields. */
#define BIND_CHILD(class, Type, name)                                                              \
    gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), Type, name)
#define BIND_CALLBACK(class, name)                                                                 \
    gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), name)
#define SET_TEMPLATE(class, file)                                                                  \
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class), RESOURCE_PATH "/" file)
