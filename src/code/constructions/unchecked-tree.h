/* An unchecked tree is read from a file that may be damaged, or proposed by a student. It may have
 * the same symbol twice, or a symbol on an inner node. So each node gets a symbol of its own, and
 * the tree can then be shown like any other. */
#pragma once

#include "code/code.h"

typedef struct {
    Weights *weights;
    Tree *tree;
} UncheckedTree;

/* Starts a tree of up to `max_leaves` leaves. Its weights are shown as those of `model` are. */
UncheckedTree unchecked_tree_begin(const Weights *model, uint32_t max_leaves);

/* Each adds a node with a copy of the symbol, and returns its number. A NULL symbol makes an unused
 * leaf, or an ordinary inner node. */
uint32_t unchecked_tree_add_leaf(UncheckedTree *unchecked, const Symbol *symbol);
uint32_t unchecked_tree_join(UncheckedTree *unchecked, const uint32_t *children, uint32_t count,
                             const Symbol *symbol);

/* Gives the nodes the weights that their symbols have by now, and returns the code. */
Code *unchecked_tree_finish(UncheckedTree *unchecked, Conventions conventions);
