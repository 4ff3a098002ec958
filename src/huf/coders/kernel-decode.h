/* This is the inner loop, or kernel, of the fast decoders, which is compiled once for each kind of
 * processor. A round loads one 64-bit word, and makes four look-ups with it in the decoding table.
 * A long code, which does not fit in the table's index, is left to huf_decode_one(). */
#pragma once

#include "huf/coders/coder.h"
#include "huf/coders/packer.h"
#include "huf/huf-internal.h"

#include <sys/param.h>

enum {
    /* A word loaded at any bit position holds 57 bits or more: enough for four look-ups. */
    HUF_ROUND_BITS = 56,
    HUF_ROUND_LOOKUPS = HUF_ROUND_BITS / HUF_MAX_INDEX_BITS,
    HUF_MARKER = 1,
    HUF_CACHE_LINE = 64, /* which is about what a round of every cursor decodes to */
};

_Static_assert(HUF_ROUND_BITS <= 64 - 7 - 1 && HUF_ROUND_LOOKUPS > 0,
               "A round may use only bits that were loaded, and must not reach the marker.");
_Static_assert(HUF_CURSOR_OVERRUN >= HUF_ROUND_BITS + HUF_MAX_DEPTH,
               "A cursor may pass its end by a round, or by a long code.");

/* Sets the word's lowest bit as a marker. It is shifted up with the word, so at the end of the
 * round the zeros below it count the bits that were used. */
HUF_KERNEL uint64_t huf_begin_round(const uint8_t *bits, size_t position)
{
    return huf_peek(bits, position) | HUF_MARKER;
}

HUF_KERNEL size_t huf_bits_used(uint64_t word)
{
    return (size_t)__builtin_ctzll(word);
}

/* The caller of a kernel gives these as constants where it can, and the compiler makes a loop for
 * each case. */
typedef struct {
    unsigned index_bits;
    bool is_wide;
    bool counts_bytes;
} huf_look_up_kind;

/* Writes the bytes that the top of the word decodes to, and shifts their codes out. The entry of a
 * long code takes no bit and gives no byte, so the rest of the round changes nothing and no test is
 * needed. */
HUF_KERNEL void huf_look_up(huf_decoding_table *table, huf_look_up_kind kind, uint64_t *word,
                            uint8_t **next)
{
    size_t index = (size_t)(*word >> (64 - kind.index_bits));
    *word <<= kind.is_wide ? table->wide_entries[index].bit_count % 64U
                           : huf_entry_bit_count(&table->entries[index]);

    /* The next look-up waits for the word alone. These empty statements hide values from the
     * compiler, so that it finishes the word first, and does not run out of registers. */
    __asm__("" : "+r"(index));
#ifdef __clang__
    __asm__("" : "+r"(*word), "+r"(*next));
#endif

    /* One store writes the bytes and the fields after them, which the next store overwrites. */
    if (kind.is_wide) {
        _Static_assert(offsetof(huf_wide_entry, bytes) == 0 &&
                           offsetof(huf_wide_entry, uses) == sizeof(uint64_t),
                       "One word holds a wide entry's bytes, at its start.");
        huf_wide_entry *entry = &table->wide_entries[index];
        memcpy(*next, entry, sizeof(uint64_t));
        *next += entry->byte_count;
        if (kind.counts_bytes)
            entry->uses++;
    } else {
        _Static_assert(offsetof(huf_entry, bytes) == 0 && offsetof(huf_entry, sizes) == 3,
                       "Read as little-endian, an entry's first 32 bits have `sizes` at the top.");
        huf_entry *entry = &table->entries[index];
        uint32_t bytes_and_sizes;
        memcpy(&bytes_and_sizes, entry, sizeof bytes_and_sizes);
        memcpy(*next, &bytes_and_sizes, sizeof bytes_and_sizes);
        *next += (le32toh(bytes_and_sizes) >> 24) / 64;
        if (kind.counts_bytes)
            entry->uses++;
    }
}

/* Does the work of huf_coder.decode(). */
HUF_KERNEL size_t huf_decode_kernel(huf_decoding_table *table, huf_bit_reader *reader,
                                    uint8_t *bytes, size_t capacity)
{
    const huf_look_up_kind kind = {.index_bits = table->index_bits};
    const size_t margin = 64 + table->book.max_length;
    huf_bit_reader in = *reader; /* a copy that the compiler can keep in registers */
    uint8_t *next = bytes;

    while (huf_bits_left(&in) >= margin &&
           capacity - (size_t)(next - bytes) >= sizeof(uint32_t) * HUF_ROUND_LOOKUPS) {
        HUF_ASSERT_MARGIN(in.position / 8 + sizeof(uint64_t) <= (in.end + 7) / 8);

        uint64_t word = huf_begin_round(in.bytes, in.position);
#pragma GCC unroll 8
        for (int i = 0; i < HUF_ROUND_LOOKUPS; i++)
            huf_look_up(table, kind, &word, &next);
        in.position = huf_bits_used(word) > 0
                          ? in.position + huf_bits_used(word)
                          : huf_decode_one(table, in.bytes, in.position, next++);
        HUF_ASSERT_MARGIN(in.position <= in.end && (size_t)(next - bytes) <= capacity);
    }

    /* Near the end of the input or of the output, where a round could overrun, go bit by bit. */
    *reader = in;

    size_t size = (size_t)(next - bytes);
    return size + huf_plain_decode(table, reader, next, capacity - size);
}

/* Each look-up waits for the one before it, so one cursor leaves the processor mostly idle, but the
 * rounds of several cursors overlap. */
HUF_KERNEL void huf_run_rounds(huf_cursor_group *group, huf_look_up_kind kind)
{
    huf_decoding_table *table = group->table;
    const uint8_t *bits = group->bits;
    uint8_t *outputs[HUF_CURSORS];
    size_t fewest_left = SIZE_MAX;

    /* What is volatile stays in memory, and leaves the registers to the words and the outputs. */
    volatile size_t positions[HUF_CURSORS];
    volatile uintptr_t prefetched = group->prefetched;

#pragma GCC unroll 6
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        const huf_cursor *cursor = group->cursors[i];
        fewest_left = MIN(fewest_left, cursor->end - cursor->position);
        positions[i] = cursor->position;
        outputs[i] = cursor->next;
    }

    volatile size_t rounds = fewest_left / HUF_ROUND_BITS + 1;
    for (uint64_t any_word = 0; !(any_word & HUF_MARKER) && rounds-- > 0;) {
        uint64_t words[HUF_CURSORS];
        __builtin_prefetch((const void *)(prefetched += HUF_CACHE_LINE), 1, 2);
#pragma GCC unroll 6
        for (size_t i = 0; i < HUF_CURSORS; i++)
            words[i] = huf_begin_round(bits, positions[i]);
#pragma GCC unroll 24
        for (size_t i = 0; i < (size_t)HUF_ROUND_LOOKUPS * HUF_CURSORS; i++)
            huf_look_up(table, kind, &words[i % HUF_CURSORS], &outputs[i % HUF_CURSORS]);

        /* A word whose marker has not moved has met a long code. */
        any_word = 0;
#pragma GCC unroll 6
        for (size_t i = 0; i < HUF_CURSORS; i++) {
            any_word |= words[i];
            positions[i] += huf_bits_used(words[i]);
        }
    }

#pragma GCC unroll 6
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        group->cursors[i]->position = positions[i];
        group->cursors[i]->next = outputs[i];
    }
    group->prefetched = prefetched;
}

/* With the longest index as a constant, one more register is free. */
HUF_KERNEL void huf_choose_rounds(huf_cursor_group *group, bool counts_bytes)
{
    const huf_decoding_table *table = group->table;

    if (table->is_wide)
        huf_run_rounds(group, (huf_look_up_kind){HUF_MAX_INDEX_BITS, true, counts_bytes});
    else if (table->index_bits == HUF_MAX_INDEX_BITS)
        huf_run_rounds(group, (huf_look_up_kind){HUF_MAX_INDEX_BITS, false, counts_bytes});
    else
        huf_run_rounds(group, (huf_look_up_kind){table->index_bits, false, counts_bytes});
}

/* Does the work of huf_coder.run_cursors(). */
HUF_KERNEL void huf_cursors_kernel(huf_cursor_group *group)
{
    if (group->counts_bytes)
        huf_choose_rounds(group, true);
    else
        huf_choose_rounds(group, false);
}
