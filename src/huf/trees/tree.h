/* Shows the fields of a huf_tree, which only the library may see. The functions that build a tree
 * step by step are declared in huf-internal.h. */
#pragma once

#include "huf/huf-internal.h"

struct huf_tree {
    huf_node *nodes;
    uint32_t node_count;
    uint32_t *leaves; /* the node of each symbol, or HUF_NONE */
    uint32_t symbol_count;
};

/* Returns the number of the newest node, which is the root of a finished tree. The tree must not be
 * empty. */
static inline uint32_t huf_tree_root(const huf_tree *tree)
{
    return tree->node_count - 1;
}

/* Writes each leaf's code and its length at the index of its symbol. The last bit of a code is
 * bit 0, and a code of over 64 bits loses its first ones. */
void huf_tree_list_codes(const huf_tree *tree, uint64_t *codes, uint8_t *lengths);

/* Builds a tree for data that has only one distinct byte, which a lone leaf cannot code because it
 * has no edge. The byte gets the code `bit`, and the unused byte `byte ^ 1` gets the other. Returns
 * a tree that the caller frees, or NULL if memory is short. */
huf_tree *huf_tree_for_lone_byte(uint32_t byte, uint64_t count, unsigned bit);
