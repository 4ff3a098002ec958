/* This is Huffman's algorithm: join the two lightest roots, again and again, until one is left. A
 * code of more digits joins that many roots at a time.
 *
 * The roots wait in two queues. The leaves are sorted, and each new inner node weighs at least as
 * much as the one before, so the lightest root is always at the head of one of the two. */
#pragma once

#include "code/tree.h"
#include "code/weights.h"

typedef struct {
    Tree *tree;
    uint32_t next_leaf;  /* the lightest leaf that is still a root */
    uint32_t next_inner; /* the oldest inner node that has not been taken */
} RootQueues;

/* Returns a tree with no join, and a leaf for each symbol that has a weight, lightest first. Among
 * equals, the one whose `tie_key` is smaller comes first; with no such function, the earlier
 * symbol. Any unused leaves that the arity needs come before them. Returns NULL after a cancel. */
Tree *huffman_leaves(const Weights *weights, unsigned arity,
                     uint32_t (*tie_key)(const Symbol *symbol), const huf_options *options);

/* This is the tie key for a list that is read heaviest first, with equals as they first appear. */
static inline uint32_t latest_first(const Symbol *symbol)
{
    return UINT32_MAX - symbol->appearance;
}

/* Takes the lightest root. Among equals that is a leaf, or else the oldest inner node. */
uint32_t huffman_take_lightest(RootQueues *roots);

/* Returns the tree in which the first root taken goes left, and equal leaves are taken in the order
 * of their symbols. Returns NULL after a cancel. */
Tree *huffman_tree(const Weights *weights, unsigned arity, const huf_options *options);
