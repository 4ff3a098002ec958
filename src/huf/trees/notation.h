/* How a file stores a tree. In pre-order: 0 for an inner node, then its left and right subtrees;
 * 1 and eight bits for a leaf. */
#pragma once

#include "huf/huf.h"
#include "huf/trees/bits.h"

#define HUF_MAX_DEPTH 255

uint64_t huf_notation_bits(const huf_tree *tree);
void huf_notation_write(const huf_tree *tree, huf_bit_writer *writer);

/* Every node of the new tree weighs 0. */
huf_status huf_notation_read(huf_bit_reader *reader, huf_tree **tree);

/* The same for leaves of another width, whose symbols are places in `values`. */
typedef struct {
    unsigned width;
    uint32_t *values; /* NULL for bytes, which are their own symbols */
} huf_alphabet;

void huf_notation_write_wide(const huf_tree *tree, huf_alphabet alphabet, huf_bit_writer *writer);
huf_status huf_notation_read_wide(huf_bit_reader *reader, huf_alphabet alphabet,
                                  uint32_t max_leaves, huf_tree **tree);
