/* This is the inner loop, or kernel, of the fast encoders, which is compiled once for each kind of
 * processor. It joins the codes of several bytes into a group, and packs the group at once. With a
 * table of pairs, each look-up gives the codes of two bytes. */
#pragma once

#include "huf/coders/coder.h"
#include "huf/coders/packer.h"

#include <sys/param.h>

/* The size of the groups is chosen again after this many bytes, which every size divides. */
#define HUF_STRETCH_SIZE ((size_t)1920)
_Static_assert(HUF_STRETCH_SIZE % 120 == 0, "Groups have 4, 6, 8 or 10 bytes.");

_Static_assert(HUF_TOO_LONG > HUF_PACKER_MAX_BITS,
               "A pair that is too long must overflow its group.");

HUF_KERNEL void huf_pack_singly(huf_packer *out, const huf_codebook *book, const uint8_t *bytes,
                                size_t size)
{
    for (size_t i = 0; i < size; i++)
        huf_pack(out, book->codes[bytes[i]], book->lengths[bytes[i]]);
}

/* Packs the codes in groups of `look_ups` look-ups, of `width` bytes each. Both are constants, so
 * that the compiler makes a loop for each case. */
HUF_KERNEL void huf_pack_groups(huf_packer *out, const huf_codebook *book, const uint8_t *bytes,
                                size_t size, size_t width, size_t look_ups)
{
    const huf_pair_codes *pairs = book->pairs;
    const size_t group_size = width * look_ups;

#pragma GCC unroll 2
    for (const uint8_t *end = bytes + size / group_size * group_size; bytes < end;
         bytes += group_size) {
        uint64_t group = 0;
        uint64_t group_length = 0;
#pragma GCC unroll 8
        for (size_t i = 0; i < group_size; i += width) {
            size_t index = width == 2 ? bytes[i] | (size_t)bytes[i + 1] << 8 : bytes[i];
            uint64_t length = width == 2 ? pairs->lengths[index] : book->lengths[index];
            group = group << length % 64 | (width == 2 ? pairs->codes[index] : book->codes[index]);
            group_length += length;
        }
        if (__builtin_expect(group_length <= HUF_PACKER_MAX_BITS, 1))
            huf_pack(out, group, group_length);
        else
            huf_pack_singly(out, book, bytes, group_size);
    }
    huf_pack_singly(out, book, bytes, size % group_size);
}

/* Larger groups are faster, until they often overflow the word. So each stretch takes the size that
 * would have suited the one before, whose codes took `bits_before`. The longest codes come from
 * data so varied that its pairs do not stay in the cache. */
HUF_KERNEL void huf_pack_stretch(huf_packer *out, const huf_codebook *book, const uint8_t *bytes,
                                 size_t size, size_t bits_before)
{
    size_t bits_per_ten_bytes = 10 * bits_before / HUF_STRETCH_SIZE;

    if (bits_per_ten_bytes > 85)
        huf_pack_groups(out, book, bytes, size, 1, 4);
    else if (!book->pairs || bits_per_ten_bytes > 72)
        huf_pack_groups(out, book, bytes, size, 1, 6);
    else if (bits_per_ten_bytes > 56)
        huf_pack_groups(out, book, bytes, size, 2, 3);
    else if (bits_per_ten_bytes > 40)
        huf_pack_groups(out, book, bytes, size, 2, 4);
    else
        huf_pack_groups(out, book, bytes, size, 2, 5);
}

/* Does the work of huf_coder.encode(). */
HUF_KERNEL void huf_encode_kernel(const huf_codebook *book, const uint8_t *bytes, size_t size,
                                  huf_bit_writer *writer)
{
    /* So long a code needs a file of nearly a terabyte, whose counts are Fibonacci numbers. */
    if (book->max_length > HUF_PACKER_MAX_BITS) {
        huf_plain_encode(book, bytes, size, writer);
        return;
    }

    huf_packer out = huf_packer_open(writer);
    size_t bits_before = 8 * HUF_STRETCH_SIZE;
    for (size_t done = 0; done < size; done += HUF_STRETCH_SIZE) {
        const uint8_t *start = out.next;
        huf_pack_stretch(&out, book, bytes + done, MIN(size - done, HUF_STRETCH_SIZE), bits_before);
        bits_before = 8 * (size_t)(out.next - start);
    }
    huf_packer_close(&out, writer);
}
