/* Hands a file to the desktop: to the file manager, or to the application for its kind. */
#pragma once

#include <gtk/gtk.h>

/* Opens the file's folder, with the file selected if the file manager can do that. */
void launch_show_in_folder(GtkWindow *parent, GFile *file);

/* Opens the file in the application for its kind. Only open-contents.h may ask for that, since it
 * makes sure that the file is no program. */
void launch_open(GtkWindow *parent, GFile *file);
