/* Ramure copies what is dropped on it. A source that is told of a move deletes its own data, so
 * none is ever told so. */
#pragma once

#include <gtk/gtk.h>

/* On X11, lets the drop targets of this window copy from a drag that offers only to move. */
void drop_action_allow_copy(GtkWidget *window);

/* What a drop target declares that it takes. */
GdkDragAction drop_action_get_accepted(void);

/* What it answers while the drag hovers. */
GdkDragAction drop_action_get_preferred(GdkDrop *drop);

/* Ends the drop, once its data is read. */
void drop_action_finish(GdkDrop *drop);
