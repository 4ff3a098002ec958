/* Hands a file to the desktop: to the file manager, or to the application for its kind. */
#pragma once

#include <gtk/gtk.h>

/* Opens the file's folder, with the file selected if the file manager can do that. */
void launch_show_in_folder(GtkWindow *parent, GFile *file);

/* Opens the file in the application for its kind. A user's file must come through
 * open-contents.h, which makes sure that it is no program. */
void launch_open(GtkWindow *parent, GFile *file);

/* Says where the file is, for the user to open it in some other way. */
void launch_tell_place(GtkWindow *parent, const char *heading, GFile *file);
