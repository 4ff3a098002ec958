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

/* Each takes the lightest-left tree and makes another, with the same leaves. `appearance` ranks
 * the symbols by where each first stands in the source. */
huf_tree *rule_heaviest_left(const huf_tree *lightest_left, const uint32_t *appearance);
huf_tree *rule_canonical(const huf_tree *lightest_left);
