/* A given tree is one that Huffman's algorithm did not build: it is read from a file that may be
 * damaged, or proposed by a student. It may have unused leaves, or the same symbol twice. This
 * module makes an Analysis of it, node by node, so that it can be shown like any other tree. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    Analysis *analysis;
    huf_tree *tree;
} GivenTree;

/* Starts a tree with room for 2 × `capacity` nodes. Its weights are shown as `model` shows them. */
GivenTree given_tree_begin(const Analysis *model, uint32_t capacity);

/* Each adds a node with a copy of the symbol, and returns its number. A NULL symbol makes an unused
 * leaf, or an ordinary inner node. */
uint32_t given_tree_add_leaf(GivenTree *given, const Symbol *symbol);
uint32_t given_tree_join(GivenTree *given, uint32_t left, uint32_t right, const Symbol *symbol);

/* Returns the finished analysis, which the caller frees. Its root is the last node added. */
Analysis *given_tree_finish(GivenTree *given);
