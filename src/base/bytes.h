/* This module holds an array of bytes together with its size, and gives access to its single bits.
 * It also has the Collector, which gathers into memory the bytes that libhuf writes. */
#pragma once

#include <huf.h>

/* Whoever owns the bytes frees them with bytes_clear(). */
typedef struct {
    uint8_t *data;
    size_t size;
} Bytes;

/* Returns a copy. It is followed by a spare zero byte, which its size does not count. */
Bytes bytes_copy(const void *data, size_t size);

bool bytes_equal(Bytes a, Bytes b);

/* Frees the data, and leaves the bytes empty. */
void bytes_clear(Bytes *bytes);

/* Bits are numbered from 0, and from the most significant bit of each byte down. */
unsigned bytes_get_bit(Bytes bytes, size_t position);
void bytes_flip_bit(Bytes bytes, size_t position);

/* Reverses the order of the bits inside each of the eight bytes. */
static inline uint64_t reverse_bits_of_bytes(uint64_t word)
{
    word = (word & 0x5555555555555555) << 1 | (word >> 1 & 0x5555555555555555);
    word = (word & 0x3333333333333333) << 2 | (word >> 2 & 0x3333333333333333);
    return (word & 0x0F0F0F0F0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F0F0F0F0F);
}

/* These return the number of up to 8 bytes at an offset. Bytes past the end count as zeros. */
uint64_t bytes_little_endian(Bytes bytes, size_t offset, size_t size);
uint64_t bytes_big_endian(Bytes bytes, size_t offset, size_t size);

/* Packs the characters 0 and 1 of a text into new bytes, and skips all other characters. The last
 * byte is filled with zeros, which *bit_count does not count. */
Bytes bytes_from_bit_text(const char *text, size_t size, size_t *bit_count);

/* Declares bytes that are cleared when they go out of scope. */
#define AUTO_BYTES __attribute__((cleanup(bytes_clear))) Bytes

/* A collector is a buffer that grows up to `limit` bytes. To make one, set `limit` and zero the
 * rest. The caller clears `bytes` when it has finished. */
typedef struct {
    size_t limit;
    Bytes bytes;
    size_t capacity;
} Collector;

/* Appends as much of the data as the limit allows, and returns whether all of it fitted. */
bool collector_add(Collector *collector, const void *data, size_t size);

/* Returns a sink that appends to the collector. Past the limit, writing to it fails with EFBIG. */
huf_sink collector_sink(Collector *collector);
