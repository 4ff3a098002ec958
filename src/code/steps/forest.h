/* Huffman's algorithm starts with one tree for each symbol, and joins two trees at a time until one
 * is left. A forest is the set of trees at one moment of that work, ready to be drawn. Its
 * analysis must outlive it, and so must the tree that it is made from. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    const Analysis *analysis; /* holds the symbols of the leaves */
    const huf_node *nodes;    /* their depths and parents may be those of the finished tree */
    uint32_t node_count;
    huf_node *own_nodes; /* the same nodes if they are a copy, and otherwise NULL */
    uint32_t *roots;     /* in the order in which they are drawn, from left to right */
    uint32_t root_count;
    uint32_t newest;         /* the parent that the last join made, or HUF_NONE */
    uint32_t highlighted[2]; /* the nodes to highlight at this step, or HUF_NONE */
    uint32_t path_end;       /* the node whose path from the root is highlighted, or HUF_NONE */
} Forest;

/* Returns a forest of one tree, with its own copy of the nodes. */
Forest *forest_of_copy(const Analysis *analysis, const huf_node *nodes, uint32_t node_count,
                       uint32_t root);

/* Returns the forest as it was when only the first `node_count` nodes of a finished tree existed.
 * The roots are in the order of the analysis's rule. */
Forest *forest_of_first_nodes(const Analysis *analysis, const huf_tree *tree, uint32_t node_count);

/* Returns the forest of a tree that is still being built, with its roots in the same order. */
Forest *forest_of_unfinished_tree(const Analysis *analysis, const huf_tree *tree);

void forest_free(Forest *forest);

/* Returns HUF_NONE for a root. */
static inline uint32_t forest_parent(const Forest *forest, uint32_t node)
{
    return forest->nodes[node].parent < forest->node_count ? forest->nodes[node].parent : HUF_NONE;
}

/* Returns the root of the tree that holds a node, or HUF_NONE if the node is HUF_NONE. */
uint32_t forest_root_of(const Forest *forest, uint32_t node);

/* Returns the root that is `places` to the right of `root`, or to its left if that is negative. It
 * stops at either end, and from HUF_NONE it returns the first root. The forest must not be
 * empty. */
uint32_t forest_next_root(const Forest *forest, uint32_t root, int places);

/* Names a node by the symbols below it, such as "c" or "{b c d}". A long list is cut short. */
char *forest_name_node(const Analysis *analysis, const huf_node *nodes, uint32_t node);
