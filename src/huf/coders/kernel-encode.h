/* This is the inner loop, or kernel, of the fast encoders, which is compiled once for each kind of
 * processor. Where a huf_bit_writer writes one bit at a time, a packer gathers whole codes in a
 * 64-bit word and stores the word at once. */
#pragma once

#include "huf/coders/coder.h"

#include <endian.h>
#include <string.h>

/* A kernel is always inlined, so that it is compiled with the instructions that its caller may
 * use. */
#define HUF_KERNEL static inline __attribute__((always_inline))

/* Up to 7 bits stay in the word after a store, so this many more always fit. */
#define HUF_PACKER_MAX_BITS 56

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
    out->word = out->word << length | code;
    out->used += length;

    uint64_t big_endian = htobe64(out->word << (-out->used & 63));
    memcpy(out->next, &big_endian, sizeof big_endian);
    out->next += out->used / 8;
    out->used %= 8;
}

/* Appends the code of each byte. No code may be longer than HUF_PACKER_MAX_BITS. */
HUF_KERNEL void huf_pack_bytes(huf_packer *out, const huf_codebook *book, const uint8_t *bytes,
                               size_t size)
{
    const uint64_t *codes = book->codes;
    const uint8_t *lengths = book->lengths;

    for (const uint8_t *end = bytes + size; bytes < end;) {
        /* Huffman gives long codes to rare bytes only, so four codes nearly always fit. */
        for (; end - bytes >= 4; bytes += 4) {
            size_t a = bytes[0];
            size_t b = bytes[1];
            size_t c = bytes[2];
            size_t d = bytes[3];
            uint64_t second_half = (uint64_t)lengths[c] + lengths[d];
            uint64_t length = second_half + lengths[a] + lengths[b];
            if (__builtin_expect(length > HUF_PACKER_MAX_BITS, 0))
                break;
            huf_pack(out,
                     (codes[a] << lengths[b] | codes[b]) << second_half | codes[c] << lengths[d] |
                         codes[d],
                     length);
        }
        if (bytes < end) {
            size_t byte = *bytes++;
            huf_pack(out, codes[byte], lengths[byte]);
        }
    }
}

/* Does the work of huf_coder.encode(). A vector coder passes `pack_block`, which packs `block_size`
 * bytes at once with the help of `tables`, or returns false if it cannot. */
HUF_KERNEL void huf_encode_kernel(const huf_codebook *book, const uint8_t *bytes, size_t size,
                                  huf_bit_writer *writer, size_t block_size,
                                  bool (*pack_block)(huf_packer *out, const void *tables,
                                                     const uint8_t *bytes),
                                  const void *tables)
{
    /* So long a code needs a file of nearly a terabyte, whose counts are Fibonacci numbers. */
    if (book->max_length > HUF_PACKER_MAX_BITS) {
        huf_plain_encode(book, bytes, size, writer);
        return;
    }

    huf_packer out = huf_packer_open(writer);
    for (; pack_block && size >= block_size; bytes += block_size, size -= block_size)
        if (!pack_block(&out, tables, bytes))
            huf_pack_bytes(&out, book, bytes, block_size);
    huf_pack_bytes(&out, book, bytes, size);
    huf_packer_close(&out, writer);
}
