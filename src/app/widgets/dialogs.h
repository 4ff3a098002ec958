/* Message dialogs. Each is modal, and is destroyed with its parent. */
#pragma once

#include "base/problem.h"

#include <gtk/gtk.h>

/* Both texts are plain, never markup. The caller adds buttons and presents it. */
GtkDialog *dialog_new(GtkWindow *parent, const char *heading, const char *body);

/* Adds the button that loses something. */
void dialog_add_destructive_button(GtkDialog *dialog, const char *label, int response);

/* Use this in place of GTK's "destroy-with-parent". */
void dialog_close_with_parent(GtkWindow *dialog);

/* Each shows a message with a Close button, unless the parent has been closed meanwhile. */
void dialog_tell(GtkWindow *parent, const char *heading, const char *body);
void dialog_tell_problem(GtkWindow *parent, const char *heading, const Problem *problem);

void dialog_about(GtkWindow *parent);

/* Says whether a modal window of any kind is open. It then gets the input of all the others. */
bool is_modal_window_open(void);
