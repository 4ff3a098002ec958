/* Keeps a window from closing, and the user from logging out, in the middle of a job. */
#pragma once

#include "app/jobs/queue.h"

#include <gtk/gtk.h>

/* While the queue is busy, logout is inhibited and closing the window asks first. */
void queue_guard(GtkWindow *window, RamureQueue *queue);

/* Closes any window without asking, once its jobs have stopped and removed their temporary
 * files. */
void queue_guard_stop_and_close(GtkWindow *window);
