/* Huffman's algorithm does not say which root to take when weights are equal, nor which one goes
 * left, so a source has many optimal codes. A tie rule settles those choices. Ramure knows those
 * that courses use, which docs/classroom.md describes. */
#pragma once

#include <huf.h>

typedef enum {
    RULE_LIGHTEST_LEFT,
    RULE_HEAVIEST_LEFT,
    RULE_CANONICAL,
    RULE_HEAP,
    RULE_MINIMUM_VARIANCE,
    RULE_GIVEN, /* the user's own code, which given/given-code.h applies; the others build theirs */
    RULES,
} Rule;

/* These are the names of the rules on the command line. The list ends with NULL. */
extern const char *const rule_names[];

/* These two return the rule's title and a short explanation of it, in the user's language. */
const char *rule_title(Rule rule);
const char *rule_explanation(Rule rule);

/* Returns all that a student must know to follow the rule by hand. RULE_GIVEN has nothing. */
const char *rule_instructions(Rule rule);

/* Says whether the rule keeps the roots in decreasing order, from left to right. */
bool rule_is_heaviest_first(Rule rule);

/* A tree has one leaf more than it has joins. */
static inline uint32_t count_leaves(const huf_tree *tree)
{
    return (huf_tree_node_count(tree) + 1) / 2;
}

/* Returns a new tree with the same leaves in the same order, but for those of weight 0, and no join
 * yet. The leaves of `tree` must be its first nodes, as they are in a tree that was built by joins.
 */
huf_tree *tree_of_leaves(const huf_tree *tree, uint32_t symbol_count);

/* Does what huf_tree_build() does, but can be cancelled. It sets *tree only on success. */
huf_status rule_lightest_left(const uint64_t *weights, uint32_t symbol_count,
                              const huf_options *options, huf_tree **tree);

/* Each reads the tree that Lightest Left gives for `symbol_count` symbols, and returns the tree
 * that its own rule gives, which the caller frees, or NULL after a cancel. `appearance` ranks the
 * symbols by where each first appears in the source. The first serves both of the rules that keep
 * the roots in decreasing order. */
huf_tree *rule_heaviest_first(Rule rule, const huf_tree *lightest_left, uint32_t symbol_count,
                              const uint32_t *appearance, const huf_options *options);
huf_tree *rule_canonical(const huf_tree *lightest_left, uint32_t symbol_count,
                         const huf_options *options);
huf_tree *rule_heap(const huf_tree *lightest_left, uint32_t symbol_count,
                    const huf_options *options);
