/* Bytes in memory, and a sink that collects them. */
#pragma once

#include <huf.h>

/* `data` is freed with free(). */
typedef struct {
    uint8_t *data;
    size_t size;
} Bytes;

Bytes bytes_copy(const void *data, size_t size);
bool bytes_equal(Bytes a, Bytes b);
void bytes_clear(Bytes *bytes);

#define AUTO_BYTES __attribute__((cleanup(bytes_clear))) Bytes

/* Set `limit`, and zero the rest. */
typedef struct {
    size_t limit;
    Bytes bytes;
    size_t capacity;
} Collector;

/* Keeps what fits within the limit, and returns whether all did. */
bool collector_add(Collector *collector, const void *data, size_t size);

/* Past the limit, writing to it fails with EFBIG. */
huf_sink collector_sink(Collector *collector);
