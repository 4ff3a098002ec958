/* What a sandboxed Ramure asks of the desktop's portal, which takes no permission. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* A request that the user turns down has not failed. */
typedef void (*PortalAnswered)(bool has_failed, gpointer data);

/* Has the file manager select a file. */
void portal_show_in_folder(GtkWindow *parent, GFile *file, PortalAnswered answered, gpointer data);
