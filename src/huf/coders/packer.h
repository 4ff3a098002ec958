/* Reads and writes bits a word at a time. Where a huf_bit_writer writes one bit, a packer gathers
 * whole codes in a 64-bit word and stores the word at once. */
#pragma once

#include "huf/trees/bits.h"
#include "huf/trees/margin.h"

#include <endian.h>
#include <string.h>

/* A kernel is always inlined, so that it is compiled with the instructions that its caller may
 * use. */
#define HUF_KERNEL static inline __attribute__((always_inline))

/* Up to 7 bits stay in the word after a store, so this many more always fit. */
#define HUF_PACKER_MAX_BITS 56
_Static_assert(7 + HUF_PACKER_MAX_BITS < 64, "A store must leave the last byte unfinished.");

typedef struct {
    uint64_t word; /* its `used` low bits are not yet in a whole byte */
    uint64_t used;
    uint8_t *next; /* the byte that those bits belong to */
} huf_packer;

/* Returns a packer that goes on from where the writer stands. */
HUF_KERNEL huf_packer huf_packer_open(const huf_bit_writer *writer)
{
    huf_packer out = {0, writer->position % 8, writer->bytes + writer->position / 8};

    if (out.used > 0)
        out.word = (uint64_t)*out.next >> (8 - out.used);
    return out;
}

/* Moves the writer past all that was packed. */
HUF_KERNEL void huf_packer_close(const huf_packer *out, huf_bit_writer *writer)
{
    writer->position = 8 * (size_t)(out->next - writer->bytes) + (size_t)out->used;
}

/* Appends a code of at most HUF_PACKER_MAX_BITS bits. It stores all eight bytes of the word, which
 * is cheaper than choosing among them, but moves past the complete ones only. */
HUF_KERNEL void huf_pack(huf_packer *out, uint64_t code, uint64_t length)
{
    HUF_ASSERT_MARGIN(length <= HUF_PACKER_MAX_BITS);
    out->word = out->word << length | code;
    out->used += length;

    uint64_t big_endian = htobe64(out->word << (-out->used & 63));
    memcpy(out->next, &big_endian, sizeof big_endian);
    out->next += out->used / 8;
    out->used %= 8;
}

/* Returns the bits from `position` on, at the top of a word. Eight bytes must be readable there. */
HUF_KERNEL uint64_t huf_peek(const uint8_t *bits, size_t position)
{
    uint64_t big_endian;
    memcpy(&big_endian, &bits[position / 8], sizeof big_endian);
    return be64toh(big_endian) << position % 8;
}
