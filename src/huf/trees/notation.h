/* The notation is the way in which a file stores a tree. The nodes come in pre-order: a 0 for an
 * inner node, followed by its left and its right subtree; a 1 for a leaf, followed by the value
 * that it stands for. */
#pragma once

#include "huf/huf-internal.h"
#include "huf/trees/bits.h"

/* An alphabet says what the leaves stand for: bytes, or the wider blocks of the checked format. */
typedef struct {
    unsigned width;      /* of a value, in bits */
    uint32_t *values;    /* the value of each symbol; NULL for bytes, which are their own symbols */
    uint32_t max_leaves; /* a reader refuses a tree that has more */
} huf_alphabet;

#define HUF_BYTE_ALPHABET ((huf_alphabet){8, NULL, 256})

/* Returns the length in bits of the notation of a tree with so many leaves. */
size_t huf_notation_bits(size_t leaf_count, huf_alphabet alphabet);

/* Writes a tree, which must not be empty. */
void huf_notation_write(const huf_tree *tree, huf_alphabet alphabet, huf_bit_writer *writer);

/* Reads a tree, which the caller frees; *tree is NULL after an error. Every node weighs 0. If the
 * alphabet has `values`, the symbols are numbered as they come and their values are stored there.
 * The listener may be NULL. */
huf_status huf_notation_read(huf_bit_reader *reader, huf_alphabet alphabet,
                             const huf_node_listener *listener, huf_tree **tree);
