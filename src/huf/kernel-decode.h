/* The table-driven decoder: the next twelve bits index a table that gives up to four bytes.
 * Each coder-*.c file compiles this for its own processor. */
#pragma once

#include "kernel-encode.h"
#include "notation.h"
#include "tree.h"

enum {
    /* A word loaded at any bit position holds 57 bits or more: enough for four look-ups. */
    HUF_ROUND_LOOKUPS = 4,
    HUF_ROUND_BITS = HUF_ROUND_LOOKUPS * HUF_LOOKUP_BITS,
};

HUF_KERNEL uint64_t huf_peek(const uint8_t *bits, size_t position)
{
    uint64_t big_endian;
    memcpy(&big_endian, &bits[position / 8], sizeof big_endian);
    return be64toh(big_endian) << position % 8;
}

HUF_KERNEL size_t huf_entry_of(uint64_t word)
{
    return word >> (64 - HUF_LOOKUP_BITS);
}

/* Decodes one code of any length, and returns the position after it. */
HUF_KERNEL size_t huf_decode_one(const huf_codebook *book, const uint8_t *bits, size_t position,
                                 uint8_t *byte)
{
    size_t entry = huf_entry_of(huf_peek(bits, position));
    if (book->byte_counts[entry] > 0) {
        memcpy(byte, &book->decoded[entry], 1);
    } else {
        huf_bit_reader rest = {bits, position + HUF_LOOKUP_BITS, 0};
        const huf_node *node = &book->tree->nodes[book->decoded[entry]];
        while (!huf_is_leaf(node))
            node = &book->tree->nodes[node->child[huf_get_bit(&rest)]];
        *byte = (uint8_t)node->symbol;
    }
    return position + book->lengths[*byte];
}

/* Four look-ups. A long code's entry consumes no bit, so the round marks time on it and needs no
 * test. Returns false if it could not even start. */
HUF_KERNEL bool huf_decode_round(const huf_codebook *book, const uint8_t *bits, size_t *position,
                                 uint8_t **next)
{
    /* The 1 rides up with the word, and tells at the end how far it has gone. */
    uint64_t word = huf_peek(bits, *position) | 1;
    uint8_t *out = *next;
#pragma GCC unroll 4
    for (int i = 0; i < HUF_ROUND_LOOKUPS; i++) {
        size_t entry = huf_entry_of(word);
        uint32_t decoded = book->decoded[entry];
        size_t byte_count = book->byte_counts[entry];
        word <<= book->bit_counts[entry];
        memcpy(out, &decoded, sizeof decoded);
        out += byte_count;
    }
    *position += (size_t)__builtin_ctzll(word);
    *next = out;
    return !(word & 1);
}

HUF_KERNEL size_t huf_decode_kernel(const huf_codebook *book, huf_bit_reader *reader,
                                    uint8_t *bytes, size_t capacity)
{
    huf_bit_reader in = *reader; /* a copy that the compiler can keep in registers */
    uint8_t *next = bytes;
    while (huf_bits_left(&in) >= 64 + HUF_MAX_DEPTH &&
           capacity - (size_t)(next - bytes) >= sizeof(uint32_t) * HUF_ROUND_LOOKUPS)
        if (!huf_decode_round(book, in.bytes, &in.position, &next))
            in.position = huf_decode_one(book, in.bytes, in.position, next++);

    /* Near either end, where a round could overrun, go bit by bit. */
    *reader = in;
    size_t size = (size_t)(next - bytes);
    return size + huf_plain_decode(book, reader, next, capacity - size);
}

/* Each look-up waits for the one before it, so one cursor leaves the processor mostly idle. The
 * rounds of several cursors overlap. This runs them until the first could have reached its end. */
HUF_KERNEL void huf_run_lanes(const huf_codebook *book, const uint8_t *bits,
                              huf_lane *const running[HUF_LANES])
{
    size_t positions[HUF_LANES];
    uint8_t *nexts[HUF_LANES];
    ptrdiff_t budget = PTRDIFF_MAX;
    for (size_t i = 0; i < HUF_LANES; i++) {
        ptrdiff_t left = (ptrdiff_t)(running[i]->end - running[i]->position);
        budget = left < budget ? left : budget;
        positions[i] = running[i]->position;
        nexts[i] = running[i]->next;
    }
    for (; budget > 0; budget -= HUF_ROUND_BITS) {
#pragma GCC unroll 8
        for (size_t i = 0; i < HUF_LANES; i++) {
            if (__builtin_expect(!huf_decode_round(book, bits, &positions[i], &nexts[i]), 0)) {
                positions[i] = huf_decode_one(book, bits, positions[i], nexts[i]++);
                budget -= book->longest > HUF_ROUND_BITS ? HUF_MAX_DEPTH : 0;
            }
        }
    }
    for (size_t i = 0; i < HUF_LANES; i++) {
        running[i]->position = positions[i];
        running[i]->next = nexts[i];
    }
}

HUF_KERNEL void huf_lanes_kernel(const huf_codebook *book, const uint8_t *bits, huf_lane *lanes,
                                 size_t count)
{
    for (;;) {
        /* When too few are left, one runs in several places at once. That is harmless, since each
         * copy writes the same bytes, and it keeps the loop the same. */
        huf_lane *running[HUF_LANES];
        size_t found = 0;
        while (count > 0 && lanes->position >= lanes->end) {
            lanes++;
            count--;
        }
        for (size_t i = 0; i < count && found < HUF_LANES; i++)
            if (lanes[i].position < lanes[i].end)
                running[found++] = &lanes[i];
        if (found == 0)
            return;
        for (size_t i = found; i < HUF_LANES; i++)
            running[i] = running[0];
        huf_run_lanes(book, bits, running);
    }
}
