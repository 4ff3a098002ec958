/* A tree is an array of nodes, which refer to each other by their numbers. A node has any number of
 * children, and the branch to each is marked with a digit: usually 0 for the first, 1 for the next.
 */
#pragma once

#include "base/shared.h"

#include <huf.h>

#define MAX_CHILDREN 10 /* one for each digit */

/* A field that refers to no node or no symbol is HUF_NONE. */
typedef struct {
    uint64_t weight;
    uint32_t symbol; /* its place among the weights. A leaf with none ends an unused branch. */
    uint32_t parent;
    uint32_t first_child;
    uint32_t next_sibling;
    uint32_t symbols_below; /* how many are in its subtree */
    uint16_t depth;
    uint16_t digit; /* on the branch from its parent */
} Node;

/* This is a shared value. */
typedef struct {
    Node *nodes;
    uint32_t node_count;
    uint32_t leaf_count;
    uint32_t root;    /* the newest node, or HUF_NONE if there is none */
    uint32_t *leaves; /* the node of each symbol, or HUF_NONE */
    uint32_t symbol_count;
    uint32_t arity;      /* how many digits there are, which is the most children that a node has */
    uint32_t left_digit; /* 1 if the digits go down from the first child to the last */
    uint32_t height;     /* the length of the longest code */
    uint64_t bits; /* the sum of weight × length over the leaves; UINT64_MAX if that is more */
} Tree;

#define FOR_EACH_CHILD(child, tree, node)                                                          \
    for (uint32_t child = (tree)->nodes[node].first_child; (child) != HUF_NONE;                    \
         (child) = (tree)->nodes[child].next_sibling)

static inline bool node_is_leaf(const Node *node)
{
    return node->first_child == HUF_NONE;
}

/* ---- Making a tree ---- */

/* Returns a tree with no node. Add leaves and join them, then call tree_finish(). */
Tree *tree_new(uint32_t symbol_count, uint32_t max_leaves);

/* Each adds a node with no parent, and returns its number, which is above its children's. */
uint32_t tree_add_leaf(Tree *tree, uint32_t symbol, uint64_t weight);
uint32_t tree_join(Tree *tree, const uint32_t *children, uint32_t count);
uint32_t tree_join_two(Tree *tree, uint32_t left, uint32_t right);

/* Each join of `arity` roots leaves arity − 1 fewer, so not every number of leaves ends in one
 * root. This sets the arity, and adds the leaves of weight 0 that `leaf_count` others need for
 * that. */
void tree_add_unused_leaves(Tree *tree, uint32_t arity, uint32_t leaf_count);

/* Works out the depths, the height and the bits, and returns the tree. */
Tree *tree_finish(Tree *tree);

/* These return an unfinished tree made of a part of another, whose leaves must come first. The
 * first takes the leaves that Huffman's algorithm starts from, and the second its first nodes. */
Tree *tree_of_leaves(const Tree *tree);
Tree *tree_of_first_nodes(const Tree *tree, uint32_t node_count);

/* These return a copy of a finished binary tree with 1 on its left branches. The first keeps the
 * drawing, so that every code changes. The second keeps the codes, and mirrors the drawing. */
Tree *tree_with_digits_exchanged(const Tree *tree);
Tree *tree_mirrored(const Tree *tree);

/* Returns a finished copy of one of libhuf's binary trees. Its nodes keep their numbers. */
Tree *tree_of_huf_nodes(const huf_node *nodes, uint32_t node_count, uint32_t root,
                        uint32_t symbol_count);

/* ---- Reading one ---- */

/* These return HUF_NONE if there is no such child. */
uint32_t tree_child(const Tree *tree, uint32_t node, unsigned digit);
uint32_t tree_last_child(const Tree *tree, uint32_t node);

/* Returns the length of a node's code. A lone leaf has no branch, but its code takes one digit. */
uint32_t tree_code_length(const Tree *tree, uint32_t node);

/* These give the digits on the way from the root to a node: none for HUF_NONE. The first writes
 * them with their final NUL, and returns the place after that. */
char *tree_write_path(const Tree *tree, uint32_t node, char *path);
char *tree_path(const Tree *tree, uint32_t node);

/* Says whether `node` is `ancestor` or lies below it. It is false if either is HUF_NONE. */
bool tree_is_below(const Tree *tree, uint32_t node, uint32_t ancestor);

/* Returns the node of `to` that stands for a node of `from`, or HUF_NONE. Two different trees of
 * the same symbols have only their leaves in common. */
uint32_t tree_same_node(const Tree *from, const Tree *to, uint32_t node);

/* Says whether no join takes a root that is lighter than one which an earlier join took. Gallager
 * called this the sibling property. The leaves must come first. */
bool tree_joins_lightest(const Tree *tree);
