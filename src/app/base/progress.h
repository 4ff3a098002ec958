/* The link between work on a worker thread and the window. The worker says how far it has come, and
 * the window may cancel it, since this is also a GCancellable. Any thread may use it. */
#pragma once

#include <gio/gio.h>
#include <huf.h>

/* The window reads the progress this often, rather than hear of every change. */
#define PROGRESS_INTERVAL_MS 80

#define RAMURE_TYPE_PROGRESS (ramure_progress_get_type())
G_DECLARE_FINAL_TYPE(RamureProgress, ramure_progress, RAMURE, PROGRESS, GCancellable)

RamureProgress *ramure_progress_new(void);

/* Returns options for libhuf that report here, and that use every core. They hold no reference. */
huf_options ramure_progress_get_options(RamureProgress *self);

/* Returns how much of the work is done, from 0 to 1. */
double ramure_progress_get_fraction(RamureProgress *self);

/* Cancels the work that *slot follows, if any, and sets it to NULL. */
void progress_stop(RamureProgress **slot);
