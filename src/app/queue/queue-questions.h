/* The dialogs that a queue needs when a job cannot go on without the user. */
#pragma once

#include "app/jobs/queue.h"

#include <gtk/gtk.h>

/* Asks whether to replace a file that exists, or where to save if the source's folder cannot be
 * written, whichever this job has stopped for. The answer goes to the queue. */
void queue_ask_about_job(GtkWindow *parent, RamureQueue *queue, RamureJob *job);
