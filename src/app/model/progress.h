/* The link between the library, on a worker thread, and the interface: progress goes one way,
 * and a cancel the other. Any thread may use it. */
#pragma once

#include <gio/gio.h>
#include <huf.h>

/* How often the interface reads a meter. */
#define METER_INTERVAL_MS 80

#define RAMURE_TYPE_METER (ramure_meter_get_type())
G_DECLARE_FINAL_TYPE(RamureMeter, ramure_meter, RAMURE, METER, GCancellable)

RamureMeter *ramure_meter_new(void);

/* The options hold no reference to the meter. */
huf_options ramure_meter_get_options(RamureMeter *self);

/* From 0 to 1. */
double ramure_meter_get_fraction(RamureMeter *self);
