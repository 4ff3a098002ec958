/* The files that Ramure opened lately. They are kept in the desktop's own list, under its privacy
 * settings. Each of these returns at once, and they take effect in the order of the calls. */
#pragma once

#include <gtk/gtk.h>

void recent_add(GFile *file);
void recent_clear(void);

/* Gives their URIs, newest first. The callback runs even after a cancel, and there is then no
 * list. */
void recent_read_async(GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data);
GStrv recent_read_finish(GAsyncResult *result);
