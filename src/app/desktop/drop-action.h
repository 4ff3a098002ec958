/* A drag ends as a copy or as a move, and a program that is told of a move deletes its own data.
 * These functions make sure that whatever is dropped on Ramure is copied. */
#pragma once

#include <gtk/gtk.h>

/* On X11, lets the drop targets of this window copy from a drag that offers only to move. */
void drop_action_allow_copy(GtkWidget *window);

/* Returns the actions that a drop target should declare. */
GdkDragAction drop_action_get_accepted(void);

/* Returns the action to answer with while a drag hovers. */
GdkDragAction drop_action_get_preferred(GdkDrop *drop);

/* Ends the drop, once its data is read. */
void drop_action_finish(GdkDrop *drop);
