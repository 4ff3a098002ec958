/* The link between the library, on a worker thread, and the interface: progress goes one way,
 * and a cancel the other. Any thread may use it. */
#pragma once

#include <gio/gio.h>
#include <huf.h>

/* How often the interface reads a meter. */
#define PROGRESS_INTERVAL_MS 80

#define RAMURE_TYPE_PROGRESS (ramure_progress_get_type())
G_DECLARE_FINAL_TYPE(RamureProgress, ramure_progress, RAMURE, PROGRESS, GCancellable)

RamureProgress *ramure_progress_new(void);

/* The options hold no reference to the meter. */
huf_options ramure_progress_get_options(RamureProgress *self);

/* From 0 to 1. */
double ramure_progress_get_fraction(RamureProgress *self);
