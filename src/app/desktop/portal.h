/* Requests to the desktop's portal, the service through which a program in a sandbox such as
 * Flatpak's reaches other programs without needing any permission. */
#pragma once

#include <gtk/gtk.h>

/* Asks the file manager to open a file's folder, with the file selected. The callback is given a
 * GTask, whose boolean is false if that failed. A request that the user turns down has not. */
void portal_show_in_folder(GtkWindow *parent, GFile *file, GAsyncReadyCallback answered,
                           gpointer data);
