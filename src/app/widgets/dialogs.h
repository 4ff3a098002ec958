/* The questions that the windows ask. All are modal, and go away with their parent. */
#pragma once

#include "app/model/queue.h"

#include <gtk/gtk.h>

/* Replace, Keep Both or Skip. The answer goes to the queue. */
void dialog_ask_existing(GtkWindow *parent, RamureQueue *queue, RamureJob *job);

void dialog_about(GtkWindow *parent);

/* Both texts are plain, never markup. The caller adds buttons and presents it. */
GtkDialog *dialog_new(GtkWindow *parent, const char *heading, const char *body);

void dialog_tell(GtkWindow *parent, const char *heading, const char *body);
