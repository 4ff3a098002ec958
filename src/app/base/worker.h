/* A worker runs tasks away from the main thread, as g_task_run_in_thread() does, but one at a time
 * and in order. So work that replaces some other starts only once that has given up its memory. */
#pragma once

#include <gio/gio.h>

typedef GThreadPool Worker;

Worker *worker_new(void);

/* The tasks that it has been given still run. */
void worker_free(Worker *worker);

void worker_run(Worker *worker, GTask *task, GTaskThreadFunc work);

/* Calls destroy(data) on another thread, for what is slow to free. */
void destroy_in_background(GDestroyNotify destroy, gpointer data);
