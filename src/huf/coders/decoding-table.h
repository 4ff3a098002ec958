/* A decoding table says what the next few bits of a stream decode to, whatever they are.
 *
 * It can also count the bytes that come out, nearly for free: each entry counts how often it was
 * used, and since its bytes are known, their counts follow at the end. So a table belongs to one
 * thread. */
#pragma once

#include "huf/coders/codebook.h"
#include "huf/coders/packer.h"

#define HUF_MAX_INDEX_BITS 14
#define HUF_BYTES_PER_ENTRY 3

/* An entry gives the bytes whose codes fit in its index. If the first code is longer than the
 * index, both counts are 0, and `bytes` holds the number of the node that the index leads to. */
typedef struct {
    uint8_t bytes[HUF_BYTES_PER_ENTRY];
    uint8_t sizes; /* 64 times the number of bytes, plus the number of bits in their codes */
    uint32_t uses;
} huf_entry;

_Static_assert(HUF_MAX_INDEX_BITS < 64 && HUF_BYTES_PER_ENTRY < 4,
               "An entry's `sizes` has six bits for one count, and two for the other.");
_Static_assert(HUF_BYTES_PER_ENTRY >= 2, "The number of a node takes two of an entry's bytes.");

static inline unsigned huf_entry_byte_count(const huf_entry *entry)
{
    return entry->sizes / 64U;
}

static inline unsigned huf_entry_bit_count(const huf_entry *entry)
{
    return entry->sizes % 64U;
}

static inline uint32_t huf_entry_node(const huf_entry *entry)
{
    return entry->bytes[0] + 256U * entry->bytes[1];
}

/* Where codes are very short, an index often holds twice as many as an entry has room for. A wide
 * entry takes those too, but is slower to use. */
typedef struct {
    uint8_t bytes[2 * HUF_BYTES_PER_ENTRY];
    uint8_t byte_count;
    uint8_t bit_count;
    uint32_t uses;
} huf_wide_entry;

typedef struct {
    huf_entry entries[1 << HUF_MAX_INDEX_BITS];
    huf_wide_entry wide_entries[1 << HUF_MAX_INDEX_BITS];
    bool has_wide_entries; /* they have been filled */
    bool is_wide;          /* the cursors use them */
    huf_codebook book;
    unsigned index_bits;
    uint32_t length_divisor; /* that of huf_length_divisor() */
    uint64_t counts[256];    /* to add to those that the entries' uses give, modulo 2^64 */
} huf_decoding_table;

/* Returns the entry for the bits at a position. Eight bytes must be readable there. */
static inline const huf_entry *huf_entry_at(const huf_decoding_table *table, const uint8_t *bits,
                                            size_t position)
{
    return &table->entries[huf_peek(bits, position) >> (64 - table->index_bits)];
}

/* Fills a table for a tree that huf_codebook_fill() accepts. A longer index decodes faster but
 * takes longer to fill, so it is chosen for about `coded_size` bytes of input. */
void huf_decoding_table_fill(huf_decoding_table *table, const huf_tree *tree, uint64_t coded_size);

/* Chooses the kind of entry that suits data of which so many bits gave so many bytes. */
void huf_decoding_table_adapt(huf_decoding_table *table, size_t bit_count, size_t byte_count);

/* Adds the table's counts to `totals`, and sets them back to zero. It must be called before 2^32
 * bits have been decoded. */
void huf_decoding_table_move_counts(huf_decoding_table *table, uint64_t totals[256]);

/* Decodes one code of any length, and returns the position after it. It counts nothing. Eight bytes
 * must be readable at `position`. */
size_t huf_decode_one(const huf_decoding_table *table, const uint8_t *bits, size_t position,
                      uint8_t *byte);
