/* These are small functions that several widgets need. */
#pragma once

#include "app/widgets/template.h"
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

/* The first empties a box or a grid. The second is the dispose() of a final class of container. */
void widget_remove_children(gpointer widget);
void widget_dispose_children(GObject *object);

/* If a list is hidden in the middle of a smooth scroll, GTK may end that scroll twice, and warn.
 * After this call, made once, such a scroll is ended just before GTK would do so. */
void stop_scrolling_when_hidden(void);

/* Shows one page, and hides the others from screen readers too. */
void stack_show(GtkStack *stack, const char *name);

/* GTK 4.8 has a screen reader say a mnemonic button's text twice, once with its underscore. This
 * fixes every button below a widget. */
void widget_fix_button_names(GtkWidget *widget);

/* Calls `finish` once the widget has been drawn. Returns the id of a tick callback. */
guint widget_after_next_frame(GtkWidget *widget, void (*finish)(GtkWidget *widget));

/* Says whether the widget is on screen, and the desktop allows animations. */
bool widget_may_animate(GtkWidget *widget);

/* Calls `work` once in each frame, for as long as it returns true. *tick is 0 while it is not being
 * called, and otherwise this does nothing. */
void widget_work_in_frames(gpointer widget, guint *tick, bool (*work)(gpointer widget));

/* Calls show(owner) as soon as a progress bar is on screen, and then often until it leaves. */
void progress_bar_follow(GtkProgressBar *bar, void (*show)(gpointer owner), gpointer owner);

/* Adds an item whose label is the user's own text, and so has no mnemonic. */
void menu_append_plain(GMenu *menu, const char *label, const char *action, const char *target);

/* The window's Undo covers the text of this GtkText or GtkTextView, in turn with other changes. */
void widget_leave_undo_to_window(GtkWidget *text);
