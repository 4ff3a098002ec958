/* The table-driven decoder: the next twelve bits index a table that gives up to four bytes.
 * Each coder-*.c file compiles this for its own processor. */
#pragma once

#include "huf/coders/kernel-encode.h"
#include "huf/trees/notation.h"
#include "huf/trees/tree.h"

#include <sys/param.h>

enum {
    /* A word loaded at any bit position holds 57 bits or more: enough for four look-ups. */
    HUF_ROUND_LOOKUPS = 56 / HUF_LOOKUP_BITS,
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
    return (size_t)(word >> (64 - HUF_LOOKUP_BITS));
}

/* Both decode one code, and return the position after it. */
HUF_KERNEL size_t huf_decode_long(const huf_codebook *book, const uint8_t *bits, size_t position,
                                  uint8_t *byte)
{
    huf_bit_reader rest = {bits, position + HUF_LOOKUP_BITS, 0};
    const huf_node *node =
        &book->tree->nodes[book->decoded[huf_entry_of(huf_peek(bits, position))]];
    while (!huf_is_leaf(node))
        node = &book->tree->nodes[node->child[huf_get_bit(&rest)]];
    *byte = (uint8_t)node->symbol;
    return rest.position;
}

HUF_KERNEL size_t huf_decode_one(const huf_codebook *book, const uint8_t *bits, size_t position,
                                 uint8_t *byte)
{
    size_t entry = huf_entry_of(huf_peek(bits, position));
    if (book->byte_counts[entry] == 0)
        return huf_decode_long(book, bits, position, byte);
    memcpy(byte, &book->decoded[entry], 1);
    return position + book->lengths[*byte];
}

/* A long code's entry consumes no bit, so a round marks time on it and needs no test. */
HUF_KERNEL void huf_look_up(const huf_codebook *book, uint64_t *word, uint8_t **next)
{
    size_t entry = huf_entry_of(*word);
    *word <<= book->bit_counts[entry];
    memcpy(*next, &book->decoded[entry], sizeof(uint32_t));
    *next += book->byte_counts[entry];
}

/* The 1 rides up with the word, and tells at the end of the round how far it has gone. */
HUF_KERNEL uint64_t huf_begin_round(const uint8_t *bits, size_t position)
{
    return huf_peek(bits, position) | 1;
}

/* Returns the new position. A round that could not even start has met a long code. */
HUF_KERNEL size_t huf_end_round(const huf_codebook *book, const uint8_t *bits, size_t position,
                                uint64_t word, uint8_t **next)
{
    size_t used = (size_t)__builtin_ctzll(word);
    return __builtin_expect(used > 0, 1) ? position + used
                                         : huf_decode_long(book, bits, position, (*next)++);
}

HUF_KERNEL size_t huf_decode_kernel(const huf_codebook *book, huf_bit_reader *reader,
                                    uint8_t *bytes, size_t capacity)
{
    huf_bit_reader in = *reader; /* a copy that the compiler can keep in registers */
    uint8_t *next = bytes;
    while (huf_bits_left(&in) >= 64 + HUF_MAX_DEPTH &&
           capacity - (size_t)(next - bytes) >= sizeof(uint32_t) * HUF_ROUND_LOOKUPS) {
        uint64_t word = huf_begin_round(in.bytes, in.position);
#pragma GCC unroll 8
        for (int i = 0; i < HUF_ROUND_LOOKUPS; i++)
            huf_look_up(book, &word, &next);
        in.position = huf_end_round(book, in.bytes, in.position, word, &next);
    }

    /* Near either end, where a round could overrun, go bit by bit. */
    *reader = in;
    size_t size = (size_t)(next - bytes);
    return size + huf_plain_decode(book, reader, next, capacity - size);
}

/* Each look-up waits for the one before it, so one cursor leaves the processor mostly idle. The
 * rounds of several cursors overlap. This runs them until the first could have reached its end. */
HUF_KERNEL void huf_run_cursors(const huf_codebook *book, const uint8_t *bits,
                                huf_cursor *const running[HUF_CURSORS])
{
    volatile size_t positions[HUF_CURSORS]; /* in memory, to leave the registers to the words */
    uint8_t *nexts[HUF_CURSORS];
    ptrdiff_t budget = PTRDIFF_MAX;
#pragma GCC unroll 8
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        ptrdiff_t left = (ptrdiff_t)(running[i]->end - running[i]->position);
        budget = left < budget ? left : budget;
        positions[i] = running[i]->position;
        nexts[i] = running[i]->next;
    }
    volatile ptrdiff_t rounds = budget / (ptrdiff_t)MAX(HUF_ROUND_BITS, book->longest) + 1;
    while (rounds-- > 0) {
        uint64_t words[HUF_CURSORS];
#pragma GCC unroll 8
        for (size_t i = 0; i < HUF_CURSORS; i++)
            words[i] = huf_begin_round(bits, positions[i]);
#pragma GCC unroll 64
        for (size_t i = 0; i < (size_t)HUF_ROUND_LOOKUPS * HUF_CURSORS; i++)
            huf_look_up(book, &words[i % HUF_CURSORS], &nexts[i % HUF_CURSORS]);
#pragma GCC unroll 8
        for (size_t i = 0; i < HUF_CURSORS; i++)
            positions[i] = huf_end_round(book, bits, positions[i], words[i], &nexts[i]);
    }
#pragma GCC unroll 8
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        running[i]->position = positions[i];
        running[i]->next = nexts[i];
    }
}

HUF_KERNEL void huf_cursors_kernel(const huf_codebook *book, const uint8_t *bits,
                                   huf_cursor *cursors, size_t count)
{
    for (;;) {
        /* When too few are left, one runs in several places at once. That is harmless, since each
         * copy writes the same bytes, and it keeps the loop the same. */
        huf_cursor *running[HUF_CURSORS];
        size_t found = 0;
        while (count > 0 && cursors->position >= cursors->end) {
            cursors++;
            count--;
        }
        for (size_t i = 0; i < count && found < HUF_CURSORS; i++)
            if (cursors[i].position < cursors[i].end)
                running[found++] = &cursors[i];
        if (found == 0)
            return;
        for (size_t i = found; i < HUF_CURSORS; i++)
            running[i] = running[0];
        huf_run_cursors(book, bits, running);
    }
}
