/* Requests to the desktop's portal, the service through which a program in a sandbox such as
 * Flatpak's reaches other programs without needing any permission. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* A request that the user turns down has not failed. */
typedef void (*PortalAnswered)(bool has_failed, gpointer data);

/* Asks the file manager to open a file's folder, with the file selected. */
void portal_show_in_folder(GtkWindow *parent, GFile *file, PortalAnswered answered, gpointer data);
