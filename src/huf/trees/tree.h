/* The inside of a huf_tree, for the library alone. huf-internal.h has the steps that build one. */
#pragma once

#include "huf/huf-internal.h"

struct huf_tree {
    huf_node *nodes;
    uint32_t node_count;
    uint32_t *leaves; /* the node of each symbol, or HUF_NONE */
    uint32_t symbol_count;
};

/* The tree must not be empty. */
static inline uint32_t huf_tree_root(const huf_tree *tree)
{
    return tree->node_count - 1;
}

/* A byte of its own cannot be coded by a lone leaf, which has no edge. This tree puts it at the
 * end of the edge `bit`, and its unused neighbour, byte xor 1, at the end of the other. */
huf_tree *huf_tree_for_lone_byte(uint32_t byte, uint64_t count, unsigned bit);
