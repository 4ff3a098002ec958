/* Inside a sandbox, only the OpenURI portal can reach the file manager and the other applications.
 * GIO would look among those of the sandbox, where it finds Ramure alone. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    PORTAL_OPEN,
    PORTAL_SHOW_IN_FOLDER,
} PortalRequest;

/* `answered` gets a NULL source, and a GTask whose boolean is false if the request failed.
 * One that the user turns down has not. */
void portal_ask(GtkWindow *parent, PortalRequest kind, GFile *file, GAsyncReadyCallback answered,
                gpointer data);
