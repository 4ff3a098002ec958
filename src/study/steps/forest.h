/* Huffman's algorithm starts with one tree for each symbol, and joins two trees at a time until one
 * is left. A forest is the set of trees at one moment of that work, ready to be drawn. It has its
 * own copy of the nodes, but its analysis must outlive it. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    const Analysis *analysis; /* holds the symbols of the leaves */
    huf_node *nodes;          /* their depths are not kept up to date */
    uint32_t node_count;
    uint32_t *roots; /* in the order in which they are drawn, from left to right */
    uint32_t root_count;
    uint32_t newest;         /* the parent that the last join made, or HUF_NONE */
    uint32_t highlighted[2]; /* the nodes to highlight at this step, or HUF_NONE */
    uint32_t path_end;       /* the node whose path from the root is highlighted, or HUF_NONE */
} Forest;

/* Returns a forest with `node_count` zeroed nodes and no root, for the caller to fill in. */
Forest *forest_new(const Analysis *analysis, uint32_t node_count);

/* Returns the forest as it was when only the first `node_count` nodes of a finished tree existed.
 * The roots are in the order of the analysis's rule. */
Forest *forest_of_first_nodes(const Analysis *analysis, const huf_tree *tree, uint32_t node_count);

/* Returns the forest of a tree that is still being built, with its roots in order of weight. */
Forest *forest_of_unfinished_tree(const Analysis *analysis, const huf_tree *tree);

void forest_free(Forest *forest);

/* Returns the root of the tree that holds a node, or HUF_NONE if the node is HUF_NONE. */
uint32_t forest_root_of(const Forest *forest, uint32_t node);

/* Returns the root that is `places` to the right of `root`, or to its left if that is negative. It
 * stops at either end, and from HUF_NONE it returns the first root. The forest must not be
 * empty. */
uint32_t forest_next_root(const Forest *forest, uint32_t root, int places);

/* Names a node by the symbols below it, such as "c" or "{b c d}". A long list is cut short. */
char *forest_name_node(const Analysis *analysis, const huf_node *nodes, uint32_t node);
