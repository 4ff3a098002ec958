/* Trees and codes, through the public header. */
#include "check.h"
#include "samples.h"

#include <huf.h>
#include <stdlib.h>
#include <string.h>

static huf_tree *build(const uint64_t *weights, size_t count)
{
    huf_tree *tree = NULL;
    CHECK_INT(huf_tree_build(weights, count, &tree), HUF_OK);
    return tree;
}

static const char *code_of(const huf_tree *tree, uint32_t symbol)
{
    static char code[256];
    CHECK(huf_tree_code(tree, huf_tree_leaf(tree, symbol), code, sizeof code) < sizeof code);
    return code;
}

TEST(abracadabrara_has_the_node_table_of_the_handout)
{
    static const uint64_t weights[] = {1, 1, 2, 3, 6, 2, 4, 7, 13};
    static const uint32_t children[][2] = {{0, 1}, {2, 5}, {3, 6}, {4, 7}};
    uint64_t counts[256] = {0};
    huf_count_bytes("abracadabrara", 13, counts);
    huf_tree *tree = build(counts, 256);
    CHECK_INT(huf_tree_node_count(tree), 9);
    for (uint32_t i = 0; i < 9; i++) {
        const huf_node *node = huf_tree_node(tree, i);
        CHECK_INT(node->weight, weights[i]);
        if (i < 5)
            CHECK_INT(node->symbol, "cdbra"[i]);
        else
            CHECK(memcmp(node->child, children[i - 5], sizeof node->child) == 0);
    }
    CHECK_TEXT(code_of(tree, 'a'), "0");
    CHECK_TEXT(code_of(tree, 'd'), "1111");
    CHECK(huf_tree_node(tree, 9) == NULL);
    CHECK_INT(huf_tree_leaf(tree, 'z'), HUF_NONE);
    huf_tree_free(tree);
}

TEST(a_lone_symbol_has_the_code_0_and_no_symbol_has_no_tree)
{
    huf_tree *lone = build((uint64_t[]){0, 7}, 2);
    huf_tree *empty = build((uint64_t[]){0, 0}, 2);
    CHECK_TEXT(code_of(lone, 1), "0");
    CHECK_INT(huf_tree_bits(lone), 7);
    CHECK_NEAR(huf_tree_entropy(lone), 0, 0);
    CHECK_INT(huf_tree_node_count(empty), 0);
    CHECK_NEAR(huf_tree_mean_length(empty), 0, 0);
    huf_tree_free(lone);
    huf_tree_free(empty);
}

TEST(fibonacci_counts_give_codes_past_64_bits)
{
    uint64_t weights[85] = {1, 1, 1};
    for (size_t i = 3; i < 85; i++)
        weights[i] = weights[i - 1] + weights[i - 2] + (i == 3);
    huf_tree *tree = build(weights, 85);
    CHECK_INT(strlen(code_of(tree, 0)), 84);
    CHECK_INT(strlen(code_of(tree, 84)), 1);
    huf_tree_free(tree);
}

TEST(totals_past_64_bits_are_refused)
{
    huf_tree *tree = NULL;
    CHECK_INT(huf_tree_build((uint64_t[]){UINT64_MAX, 1}, 2, &tree), HUF_ERROR_TOO_LARGE);
    CHECK(tree == NULL);
    CHECK_INT(huf_tree_build(NULL, 2, &tree), HUF_ERROR_ARGUMENT);
}

/* No tree and no queue: the cost is the sum of all merged weights. */
static uint64_t cost_by_repeated_search(uint64_t *weights, size_t count)
{
    uint64_t cost = 0;
    for (; count > 1; count--) {
        for (size_t last = count - 1; last + 2 >= count && last < count; last--) {
            for (size_t i = 0; i < last; i++) {
                uint64_t weight = weights[i];
                if (weight < weights[last]) {
                    weights[i] = weights[last];
                    weights[last] = weight;
                }
            }
        }
        weights[count - 2] += weights[count - 1];
        cost += weights[count - 2];
    }
    return cost;
}

TEST(random_trees_are_optimal_and_within_shannons_bound)
{
    uint64_t seed = 1;
    for (int round = 0; round < 400; round++) {
        uint64_t weights[400];
        size_t count = 2 + random_below(&seed, 398);
        size_t spread = 1 + random_below(&seed, 24);
        for (size_t i = 0; i < count; i++)
            weights[i] = 1 + random_below(&seed, (size_t)2 << random_below(&seed, spread));
        huf_tree *tree = build(weights, count);
        CHECK_INT(huf_tree_bits(tree), cost_by_repeated_search(weights, count));
        CHECK(huf_tree_entropy(tree) <= huf_tree_mean_length(tree) + 1e-12);
        CHECK(huf_tree_mean_length(tree) < huf_tree_entropy(tree) + 1);
        huf_tree_free(tree);
    }
}
