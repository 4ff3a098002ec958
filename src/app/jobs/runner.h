/* A runner takes attempts through a worker thread, one after the other. The worker never waits for
 * the main thread, which collects what has ended when it likes. That is what makes thousands of
 * small files as quick in the window as in a terminal. The functions are for the main thread. */
#pragma once

#include "app/jobs/attempt.h"

/* Its references are counted as those of a shared value are, though it changes under its lock. */
typedef struct Runner Runner;

Runner *runner_new(void);

/* The attempt is the runner's until it is collected. */
void runner_add(Runner *runner, Attempt *attempt);

/* Stops an attempt. One that has not started ends at once. */
void runner_cancel(Runner *runner, Attempt *attempt);

/* Returns the attempt that ended first, or NULL if none is left. */
Attempt *runner_collect(Runner *runner);

/* Returns the owner of the attempt that is running, or NULL. */
gpointer runner_get_current_owner(Runner *runner);

/* This is the work of a task: it runs attempts until none waits. Only one may run at a time. */
void runner_run(gpointer data, const huf_options *unused);
