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

/* Bits are numbered from 0, and from the most significant bit of each byte down. */
unsigned bytes_get_bit(Bytes bytes, size_t position);
void bytes_flip_bit(Bytes bytes, size_t position);

/* Packs the characters 0 and 1 of a text into bits, and skips all others. */
Bytes bytes_from_bit_text(const char *text, size_t size, size_t *bit_count);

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
