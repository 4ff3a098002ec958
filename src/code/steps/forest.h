/* Huffman's algorithm starts with one tree for each symbol, and joins two trees at a time until one
 * is left. A forest is the set of trees at one moment of that work, ready to be drawn. */
#pragma once

#include "code/code.h"

typedef struct {
    uint32_t nodes[MAX_CHILDREN];
    uint32_t count;
} NodeSet;

/* This is a shared value. */
typedef struct {
    const Code *code;    /* holds the symbols of the leaves */
    const Tree *tree;    /* its depths and parents may be those of the finished tree */
    uint32_t node_count; /* how many of that tree's nodes exist so far */
    uint32_t *roots;     /* in the order in which they are drawn, from left to right */
    uint32_t root_count;
    uint32_t newest; /* the parent that the last join made, or HUF_NONE */
    NodeSet highlighted;
    uint32_t uncut_count; /* in a tree that is cut from the root, the nodes before this have no
                             children yet */
    uint32_t path_end;    /* the node whose path from the root is highlighted, or HUF_NONE */
} Forest;

/* Returns the forest of a finished tree, which is that tree alone. */
Forest *forest_of_tree(const Code *code, const Tree *tree);

/* These return the forest of a tree's first `node_count` nodes, with the roots in the order of the
 * code's construction. The first sorts them. The second is quicker, but needs a finished tree whose
 * joins take the lightest roots. */
Forest *forest_sorted(const Code *code, const Tree *tree, uint32_t node_count);
Forest *forest_before_joins(const Code *code, const Tree *tree, uint32_t node_count);

/* Takes the forests before and after a join. Returns the second, but with its new root where the
 * first of that root's children stood. */
Forest *forest_joined_in_place(const Forest *before, const Forest *after);

void forest_highlight_children(Forest *forest, uint32_t node);

/* Returns HUF_NONE for a root. */
static inline uint32_t forest_parent(const Forest *forest, uint32_t node)
{
    uint32_t parent = forest->tree->nodes[node].parent;

    return parent < forest->node_count ? parent : HUF_NONE;
}

/* Returns the root of the tree that holds a node, or HUF_NONE if the node is HUF_NONE. */
uint32_t forest_root_of(const Forest *forest, uint32_t node);

/* Returns the root that is `places` to the right of `root`, or to its left if that is negative. It
 * stops at either end, and from HUF_NONE it returns the first root. The forest must not be
 * empty. */
uint32_t forest_next_root(const Forest *forest, uint32_t root, int places);

/* Names a node by the symbols below it, such as "c" or "{b c d}". A long list is cut short. */
char *forest_name_node(const Code *code, const Tree *tree, uint32_t node);
