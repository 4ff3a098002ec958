/* These are the keys of a main window's actions, and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void shortcuts_add_to_application(GtkApplication *application);
void shortcuts_add_to_windows(GtkWidgetClass *class);

void shortcuts_show(GtkApplicationWindow *window);
