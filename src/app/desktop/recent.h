/* The files that Ramure opened lately. They are kept in the desktop's own list, so that its privacy
 * setting applies. */
#pragma once

#include <gtk/gtk.h>

void recent_add(GFile *file);

/* Fills a box with a button for each, newest first. Returns whether there is any. */
bool recent_fill(GtkBox *box);

void recent_clear(void);
