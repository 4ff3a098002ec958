/* An analysis made around a tree that Huffman's algorithm did not build: one read from a damaged
 * file, or one that a student proposes. Such a tree may have gaps, and a symbol twice. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    Analysis *analysis;
    huf_tree *tree;
} GivenTree;

/* Weights are shown as `model` shows them. The tree may have up to 2 × `capacity` nodes. */
GivenTree given_tree_begin(const Analysis *model, uint32_t capacity);

/* Both return the new node. A NULL symbol makes an unused leaf, or a plain inner node. */
uint32_t given_tree_add_leaf(GivenTree *given, const Symbol *symbol);
uint32_t given_tree_join(GivenTree *given, uint32_t left, uint32_t right, const Symbol *symbol);

Analysis *given_tree_finish(GivenTree *given);
