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
    ROW(shannon_fano_rule)     \
    ROW(given_rule)
/* clang-format on */

#define DECLARE_RULE(rule) extern const Construction rule;
RULES(DECLARE_RULE)

extern const Construction *const all_rules[];

/* This takes the place of Lightest Left, for a file that stores a tree of its own. */
extern const Construction stored_construction;

/* These serve as make_joins() or make_tree(), where a tree of the input will do. */
Tree *take_huffman_tree(const ConstructionInput *input);
Tree *take_outside_tree(const ConstructionInput *input);

/* Says whether a rule is Huffman's algorithm, with one way to settle its ties. */
static inline bool is_tie_rule(const Construction *rule)
{
    return rule->method == METHOD_JOINS && rule->instructions;
}

/* Returns why some conventions have no meaning together, or under a rule; or else NULL. */
Problem *conventions_check(Conventions conventions, const Construction *rule);
