/* A task is some work that runs away from the main thread, and whose result comes back to it. */
#pragma once

#include "app/base/progress.h"
#include "base/shared.h"

/* A worker runs tasks one at a time and in order. So work that replaces some other starts only once
 * that has given up its memory. The tasks that it has been given still run once it is freed. */
typedef GThreadPool Worker;

Worker *worker_new(void);
void worker_free(Worker *worker);

/* This is never called after a cancel, so an owner that cancels its tasks may then be freed. */
typedef void (*TaskDone)(gpointer owner, gpointer data);

typedef struct {
    /* This is a shared value, with all that the work reads and writes. The task takes over one
     * reference, and drops it on the main thread. Until done(), only run() may touch it. */
    gpointer data;
    void (*run)(gpointer data, const huf_options *options);

    /* Any of these may be NULL. */
    RamureProgress *progress;
    TaskDone done;
    gpointer owner;
    Worker *worker;
} Task;

void task_start(Task task);

/* Drops a reference on another thread, for a shared value that is slow to free. */
void unref_in_background(const void *value);
