/* For Ramure's own programs; the shared library does not export it. */
#pragma once

#include "huf/huf.h"

/* Passes a source to a sink unchanged, with the progress, cancel and retries of a conversion. */
huf_status huf_copy(const huf_source *source, const huf_sink *sink, const huf_options *options,
                    huf_report *report);

/* Writes a file by the same rules as a conversion that may replace its target. `source` names a
 * file that must not be the target, or is NULL. */
huf_status huf_save(const void *data, size_t size, const char *source, const char *target,
                    huf_report *report);
