/* This module gives the bits of a student's file in the order in which its encoder wrote them,
 * whichever way that packed them into bytes. */
#pragma once

#include "base/bytes.h"
#include "base/cancel.h"
#include "study/diagnosis/encoders.h"

#include <endian.h>
#include <string.h>

/* bits_at() gives at least this many. */
#define BITS_AT_ONCE 56

typedef struct {
    Bytes bytes;
    uint64_t count;
    bool is_reversed;       /* each byte is read from its least significant bit */
    unsigned last_rotation; /* the last byte is first turned left by this many bits */
    uint8_t *copy;          /* the memory of `bytes`, unless they are the file's own */
} FileBits;

/* Gives no bits if the file cannot have been packed that way. The caller frees `copy`. */
FileBits file_bits(Bytes file, PackingStep packing, const huf_options *options);

/* Returns a byte as it is to be read, or 0 past the end. */
uint8_t file_bits_byte(const FileBits *bits, size_t index);

/* Returns the bits from a position on, from the most significant down. Past the end they are 0. */
static inline uint64_t bits_at(const FileBits *bits, uint64_t position)
{
    size_t first = (size_t)(position / 8);
    uint64_t word = 0;

    if (first + sizeof word < bits->bytes.size) {
        memcpy(&word, bits->bytes.data + first, sizeof word);
        word = be64toh(bits->is_reversed ? reverse_bits_of_bytes(word) : word);
    } else {
        for (size_t i = 0; i < sizeof word; i++)
            word = word << 8 | file_bits_byte(bits, first + i);
    }
    return word << position % 8;
}
