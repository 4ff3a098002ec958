/* This is the table of constructions. Huffman's algorithm does not say which root to take when
 * weights are equal, nor which one goes left, so a source has many optimal codes. A tie rule
 * settles those choices. Ramure knows those that courses use, which docs/classroom.md describes. */
#pragma once

#include "code/steps/steps.h"

/* A rule is a construction that the user can choose. These are in the order of the menu. */
/* clang-format off */
#define RULES(ROW)             \
    ROW(lightest_left_rule)    \
    ROW(heaviest_left_rule)    \
    ROW(canonical_rule)        \
    ROW(heap_rule)             \
    ROW(minimum_variance_rule) \
    ROW(given_rule)
/* clang-format on */

#define DECLARE_RULE(rule) extern const Construction rule;
RULES(DECLARE_RULE)

extern const Construction *const all_rules[];

/* This takes the place of Lightest Left, for a file that stores a tree of its own. */
extern const Construction stored_construction;

/* This serves as make_joins() or make_tree(), where Huffman's own tree will do. */
Tree *take_huffman_tree(const ConstructionInput *input);
