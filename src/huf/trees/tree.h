/* The inside of a tree, and the steps that grow one. */
#pragma once

#include "huf/huf.h"

struct huf_tree {
    huf_node *nodes;
    uint32_t node_count;
    uint32_t *leaves; /* by symbol: its node, or HUF_NONE */
    uint32_t symbol_count;
};

static inline bool huf_is_leaf(const huf_node *node)
{
    return node->symbol != HUF_NONE;
}

/* The tree must not be empty. */
static inline uint32_t huf_tree_root(const huf_tree *tree)
{
    return tree->node_count - 1;
}

/* An empty tree, with room for a leaf per symbol. NULL if memory is short. */
huf_tree *huf_tree_new(uint32_t symbol_count);

/* Both return the number of the new node. */
uint32_t huf_tree_add_leaf(huf_tree *tree, uint32_t symbol, uint64_t weight);
uint32_t huf_tree_join(huf_tree *tree, uint32_t left, uint32_t right);

/* The last step, once a single root remains. */
void huf_tree_set_depths(huf_tree *tree);

/* Gives each leaf the weight of its symbol, and keeps the shape. */
void huf_tree_set_weights(huf_tree *tree, const uint64_t *weights);

/* The length of the longest code. */
uint32_t huf_tree_height(const huf_tree *tree);

/* A byte of its own cannot be coded by a lone leaf, which has no edge. This tree puts it at the
 * end of the edge `bit`, and its unused neighbour, byte xor 1, at the end of the other. */
huf_tree *huf_tree_for_lone_byte(uint32_t byte, uint64_t count, unsigned bit);
