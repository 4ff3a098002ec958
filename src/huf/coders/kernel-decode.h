/* This is the inner loop, or kernel, of the fast decoders, which is compiled once for each kind of
 * processor. The next twelve bits index a table that gives up to four bytes. A round loads one
 * 64-bit word and makes four such look-ups in it; a long code, of more than twelve bits, is
 * finished along the tree. */
#pragma once

#include "huf/coders/kernel-encode.h"
#include "huf/trees/tree.h"

#include <sys/param.h>

enum {
    /* A word loaded at any bit position holds 57 bits or more: enough for four look-ups. */
    HUF_ROUND_LOOKUPS = 56 / HUF_LOOKUP_BITS,
    HUF_ROUND_BITS = HUF_ROUND_LOOKUPS * HUF_LOOKUP_BITS,
};

/* Returns the bits from `position` on, at the top of a word. Eight bytes must be readable there. */
HUF_KERNEL uint64_t huf_peek(const uint8_t *bits, size_t position)
{
    uint64_t big_endian;
    memcpy(&big_endian, &bits[position / 8], sizeof big_endian);
    return be64toh(big_endian) << position % 8;
}

/* Returns the index into the decoding tables that the top bits of a word make. */
HUF_KERNEL size_t huf_entry_of(uint64_t word)
{
    return (size_t)(word >> (64 - HUF_LOOKUP_BITS));
}

/* Decodes one code that is too long for the table, and returns the position after it. */
HUF_KERNEL size_t huf_decode_long(const huf_codebook *book, const uint8_t *bits, size_t position,
                                  uint8_t *byte)
{
    huf_bit_reader reader = {bits, position + HUF_LOOKUP_BITS, 0};
    const huf_node *node =
        &book->tree->nodes[book->decoded[huf_entry_of(huf_peek(bits, position))]];

    while (!huf_is_leaf(node))
        node = &book->tree->nodes[node->child[huf_get_bit(&reader)]];
    *byte = (uint8_t)node->symbol;
    return reader.position;
}

/* Decodes one code of any length, and returns the position after it. */
HUF_KERNEL size_t huf_decode_one(const huf_codebook *book, const uint8_t *bits, size_t position,
                                 uint8_t *byte)
{
    size_t entry = huf_entry_of(huf_peek(bits, position));
    if (book->byte_counts[entry] == 0)
        return huf_decode_long(book, bits, position, byte);
    memcpy(byte, &book->decoded[entry], 1);
    return position + book->lengths[*byte];
}

/* Decodes the top bits of the word, and shifts them out. The entry of a long code takes no bit and
 * gives no byte, so the rest of the round changes nothing and no test is needed. */
HUF_KERNEL void huf_look_up(const huf_codebook *book, uint64_t *word, uint8_t **next)
{
    size_t entry = huf_entry_of(*word);

    *word <<= book->bit_counts[entry];
    memcpy(*next, &book->decoded[entry], sizeof(uint32_t));
    *next += book->byte_counts[entry];
}

/* Sets the word's lowest bit as a marker. It is shifted up with the word, so at the end of the
 * round the zeros below it count the bits that were used. */
HUF_KERNEL uint64_t huf_begin_round(const uint8_t *bits, size_t position)
{
    return huf_peek(bits, position) | 1;
}

/* Returns the position after the round. A round that used no bit has met a long code, which is
 * decoded here. */
HUF_KERNEL size_t huf_end_round(const huf_codebook *book, const uint8_t *bits, size_t position,
                                uint64_t word, uint8_t **next)
{
    size_t used = (size_t)__builtin_ctzll(word);
    return __builtin_expect(used > 0, 1) ? position + used
                                         : huf_decode_long(book, bits, position, (*next)++);
}

/* Does the work of huf_coder.decode(). */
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

    /* Near the end of the input or of the output, where a round could overrun, go bit by bit. */
    *reader = in;

    size_t size = (size_t)(next - bytes);
    return size + huf_plain_decode(book, reader, next, capacity - size);
}

/* Each look-up waits for the one before it, so one cursor leaves the processor mostly idle, but the
 * rounds of several cursors overlap. This runs them until one of them may have reached its end. */
HUF_KERNEL void huf_run_cursors(const huf_codebook *book, const uint8_t *bits,
                                huf_cursor *const running[HUF_CURSORS])
{
    volatile size_t positions[HUF_CURSORS]; /* in memory, to leave the registers to the words */
    uint8_t *outputs[HUF_CURSORS];
    ptrdiff_t fewest_left = PTRDIFF_MAX;

#pragma GCC unroll 8
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        ptrdiff_t bits_left = (ptrdiff_t)(running[i]->end - running[i]->position);
        fewest_left = bits_left < fewest_left ? bits_left : fewest_left;
        positions[i] = running[i]->position;
        outputs[i] = running[i]->next;
    }

    volatile ptrdiff_t rounds = fewest_left / (ptrdiff_t)MAX(HUF_ROUND_BITS, book->max_length) + 1;
    while (rounds-- > 0) {
        uint64_t words[HUF_CURSORS];
#pragma GCC unroll 8
        for (size_t i = 0; i < HUF_CURSORS; i++)
            words[i] = huf_begin_round(bits, positions[i]);
#pragma GCC unroll 64
        for (size_t i = 0; i < (size_t)HUF_ROUND_LOOKUPS * HUF_CURSORS; i++)
            huf_look_up(book, &words[i % HUF_CURSORS], &outputs[i % HUF_CURSORS]);
#pragma GCC unroll 8
        for (size_t i = 0; i < HUF_CURSORS; i++)
            positions[i] = huf_end_round(book, bits, positions[i], words[i], &outputs[i]);
    }
#pragma GCC unroll 8
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        running[i]->position = positions[i];
        running[i]->next = outputs[i];
    }
}

/* Does the work of huf_coder.decode_cursors(). */
HUF_KERNEL void huf_cursors_kernel(const huf_codebook *book, const uint8_t *bits,
                                   huf_cursor *cursors, size_t count)
{
    for (;;) {
        /* When too few cursors are left, one of them fills the empty places. That is harmless,
         * since each copy writes the same bytes, and it saves a second loop. */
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
