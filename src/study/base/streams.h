/* This module reads a huf_source and writes a huf_sink outside libhuf. Each function that returns
 * an int gives 0 or an errno value, which is ECANCELED after a cancel. */
#pragma once

#include "base/bytes.h"

/* Reads until the buffer is full. *size is less than `capacity` only at the end of the source. */
int read_fully(const huf_source *source, void *buffer, size_t capacity, size_t *size,
               const huf_options *options);

/* Writes all the bytes. A NULL sink discards them. */
int write_fully(const huf_sink *sink, const void *data, size_t size, const huf_options *options);

/* Notes an error of the two functions above in the report, and returns its status. `failure` is the
 * status for any error but a cancel. */
huf_status status_of_error(int error, huf_status failure, huf_report *report);

/* Returns a source that reads these bytes once. It moves *rest past those that it has given. */
huf_source memory_source(Bytes *rest);

/* Returns a sink that writes to an open file. */
huf_sink descriptor_sink(int *descriptor);
