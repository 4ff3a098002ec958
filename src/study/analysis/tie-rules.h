/* A Huffman code is not unique. These are the three ways in which courses settle it. */
#pragma once

#include <huf.h>

typedef enum {
    RULE_LIGHTEST_LEFT,
    RULE_HEAVIEST_LEFT,
    RULE_CANONICAL,
    RULES,
} Rule;

/* As on the command line; the list ends with NULL. */
extern const char *const rule_names[];

const char *rule_title(Rule rule);
const char *rule_explanation(Rule rule);

/* Returns the leaves of a tree that was built by joins, in their order, with none of its joins. */
huf_tree *tree_of_leaves(const huf_tree *tree, uint32_t symbol_count);

/* Each takes the tree that huf_tree_build() made for `symbol_count` symbols, and returns a new one
 * with the same leaves. `appearance` ranks the symbols by where each first stands in the source. */
huf_tree *rule_heaviest_left(const huf_tree *lightest_left, uint32_t symbol_count,
                             const uint32_t *appearance);
huf_tree *rule_canonical(const huf_tree *lightest_left, uint32_t symbol_count);
