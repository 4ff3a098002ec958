/* The table-driven decoder: the next twelve bits index a table that gives up to four bytes. */
#include "coder.h"
#include "notation.h"
#include "tree.h"

#include <endian.h>
#include <string.h>

enum {
    /* A word loaded at any bit position holds 57 bits or more: enough for four look-ups. */
    LOOKUPS_PER_ROUND = 4,
    /* The most that a round writes and reads, if it ends with the longest of codes. */
    ROUND_BYTES = LOOKUPS_PER_ROUND * 4 + 1,
    ROUND_BITS = 64 + HUF_MAX_DEPTH,
};

static huf_lookup decode_prefix(const huf_tree *tree, unsigned prefix)
{
    huf_lookup lookup = {0};
    uint32_t node = huf_tree_root(tree);

    for (unsigned used = 1; used <= HUF_LOOKUP_BITS; used++) {
        node = tree->nodes[node].child[prefix >> (HUF_LOOKUP_BITS - used) & 1];
        if (!huf_is_leaf(&tree->nodes[node]))
            continue;

        lookup.bytes[lookup.byte_count++] = (uint8_t)tree->nodes[node].symbol;
        lookup.bit_count = (uint8_t)used;
        if (lookup.byte_count == sizeof lookup.bytes)
            break;
        node = huf_tree_root(tree);
    }
    lookup.node = (uint16_t)node;
    return lookup;
}

void huf_table_prepare_decode(huf_codebook *book, const huf_tree *tree)
{
    book->tree = tree;
    for (unsigned prefix = 0; prefix < 1 << HUF_LOOKUP_BITS; prefix++)
        book->lookups[prefix] = decode_prefix(tree, prefix);
}

static inline uint64_t peek_word(const huf_bit_reader *reader)
{
    uint64_t big_endian;

    memcpy(&big_endian, &reader->bytes[reader->position / 8], sizeof big_endian);
    return be64toh(big_endian) << reader->position % 8;
}

static inline uint8_t finish_long_code(const huf_tree *tree, uint32_t node, huf_bit_reader *reader)
{
    reader->position += HUF_LOOKUP_BITS;
    while (!huf_is_leaf(&tree->nodes[node]))
        node = tree->nodes[node].child[huf_get_bit(reader)];
    return (uint8_t)tree->nodes[node].symbol;
}

size_t huf_table_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity)
{
    huf_bit_reader in = *reader; /* a copy that the compiler can keep in registers */
    size_t size = 0;

    while (huf_bits_left(&in) >= ROUND_BITS && capacity - size >= ROUND_BYTES) {
        uint64_t word = peek_word(&in);
        const huf_lookup *lookup = NULL;

        /* A long code's entry consumes no bit, so the round marks time on it and needs no test. */
#pragma GCC unroll 4
        for (int i = 0; i < LOOKUPS_PER_ROUND; i++) {
            lookup = &book->lookups[word >> (64 - HUF_LOOKUP_BITS)];
            word <<= lookup->bit_count;
            in.position += lookup->bit_count;
            memcpy(&bytes[size], lookup->bytes, sizeof lookup->bytes);
            size += lookup->byte_count;
        }
        if (lookup->byte_count == 0)
            bytes[size++] = finish_long_code(book->tree, lookup->node, &in);
    }

    /* Near either end, where a round could overrun, go bit by bit. */
    *reader = in;
    return size + huf_plain_decode(book, reader, &bytes[size], capacity - size);
}

const huf_coder huf_table_coder = {
    .prepare_encode = huf_table_prepare_encode,
    .encode = huf_table_encode,
    .prepare_decode = huf_table_prepare_decode,
    .decode = huf_table_decode,
};
