/* The second pane of a GtkPaned takes the size that its content asks for, until the user drags the
 * divider. That size is then kept in a setting, for later windows too. */
#pragma once

#include <gtk/gtk.h>

/* Returns the size for the second pane, in a whole of `extent` pixels. `chosen` is the user's, or 0
 * if there is none. */
typedef int (*PaneSizer)(gpointer owner, int extent, int chosen);

/* Call it once. The key and the owner must outlive the widget. */
void pane_size_follow(GtkPaned *paned, const char *key, PaneSizer sizer, gpointer owner);

/* Asks the sizer again, since the content has changed. */
void pane_size_update(GtkPaned *paned);

/* Drops the user's size. */
void pane_size_forget(GtkPaned *paned);
