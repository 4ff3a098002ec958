/* Builds trees. Huffman's algorithm itself is join_all(). */
#include "huf/trees/tree.h"

#include <stdlib.h>

#define MAX_SYMBOLS (UINT32_C(1) << 30)

huf_tree *huf_tree_new(uint32_t symbol_count)
{
    huf_tree *tree = calloc(1, sizeof *tree);
    if (!tree)
        return NULL;

    /* Each array has a spare entry, because an allocation of 0 bytes may return NULL. */
    tree->nodes = calloc(2 * (size_t)symbol_count + 1, sizeof *tree->nodes);
    tree->leaves = calloc((size_t)symbol_count + 1, sizeof *tree->leaves);
    if (!tree->nodes || !tree->leaves) {
        huf_tree_free(tree);
        return NULL;
    }
    tree->symbol_count = symbol_count;
    for (uint32_t symbol = 0; symbol < symbol_count; symbol++)
        tree->leaves[symbol] = HUF_NONE;
    return tree;
}

void huf_tree_free(huf_tree *tree)
{
    if (!tree)
        return;
    free(tree->nodes);
    free(tree->leaves);
    free(tree);
}

uint32_t huf_tree_add_leaf(huf_tree *tree, uint32_t symbol, uint64_t weight)
{
    uint32_t leaf = tree->node_count++;

    tree->nodes[leaf] = (huf_node){
        .weight = weight,
        .symbol = symbol,
        .parent = HUF_NONE,
        .child = {HUF_NONE, HUF_NONE},
    };
    tree->leaves[symbol] = leaf;
    return leaf;
}

uint32_t huf_tree_join(huf_tree *tree, uint32_t left, uint32_t right)
{
    uint32_t parent = tree->node_count++;

    tree->nodes[parent] = (huf_node){
        .weight = tree->nodes[left].weight + tree->nodes[right].weight,
        .symbol = HUF_NONE,
        .parent = HUF_NONE,
        .child = {left, right},
    };
    tree->nodes[left].parent = parent;
    tree->nodes[right].parent = parent;
    return parent;
}

void huf_tree_set_depths(huf_tree *tree)
{
    /* A parent comes after its children, so going backwards meets it first. */
    for (uint32_t i = tree->node_count; i-- > 0;) {
        huf_node *node = &tree->nodes[i];
        node->depth = node->parent == HUF_NONE ? 0 : tree->nodes[node->parent].depth + 1;
    }
}

void huf_tree_set_weights(huf_tree *tree, const uint64_t *weights)
{
    for (uint32_t i = 0; i < tree->node_count; i++) {
        huf_node *node = &tree->nodes[i];
        if (huf_is_leaf(node))
            node->weight = weights[node->symbol];
        else
            node->weight = tree->nodes[node->child[0]].weight + tree->nodes[node->child[1]].weight;
    }
}

static int compare_leaves(const void *first, const void *second)
{
    const huf_node *a = first;
    const huf_node *b = second;

    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return a->symbol < b->symbol ? -1 : 1;
}

static void add_sorted_leaves(huf_tree *tree, const uint64_t *weights, size_t symbol_count)
{
    for (uint32_t symbol = 0; symbol < symbol_count; symbol++)
        if (weights[symbol] > 0)
            huf_tree_add_leaf(tree, symbol, weights[symbol]);

    qsort(tree->nodes, tree->node_count, sizeof *tree->nodes, compare_leaves);
    for (uint32_t leaf = 0; leaf < tree->node_count; leaf++)
        tree->leaves[tree->nodes[leaf].symbol] = leaf;
}

/* The roots wait in two queues. The leaves are sorted, and each new inner node weighs at least as
 * much as the one before, so the lightest root is always at the head of one of the two. */
typedef struct {
    uint32_t leaf_count;
    uint32_t next_leaf;
    uint32_t next_inner;
} root_queues;

static uint32_t take_lightest(const huf_tree *tree, root_queues *roots)
{
    if (roots->next_leaf == roots->leaf_count)
        return roots->next_inner++;
    if (roots->next_inner == tree->node_count)
        return roots->next_leaf++;
    if (tree->nodes[roots->next_leaf].weight <= tree->nodes[roots->next_inner].weight)
        return roots->next_leaf++;
    return roots->next_inner++;
}

/* Joins the two lightest roots again and again, until one is left. */
static huf_status join_all(huf_tree *tree)
{
    root_queues roots = {.leaf_count = tree->node_count, .next_inner = tree->node_count};
    uint64_t bits = 0;

    for (uint32_t root_count = roots.leaf_count; root_count > 1; root_count--) {
        uint32_t left = take_lightest(tree, &roots);
        uint32_t right = take_lightest(tree, &roots);

        /* A join lengthens by one bit every code below it. No weight exceeds this sum, so if the
         * sum fits in 64 bits, everything does. */
        if (__builtin_add_overflow(bits, tree->nodes[left].weight, &bits) ||
            __builtin_add_overflow(bits, tree->nodes[right].weight, &bits))
            return HUF_ERROR_TOO_LARGE;
        huf_tree_join(tree, left, right);
    }
    huf_tree_set_depths(tree);
    return HUF_OK;
}

huf_status huf_tree_build(const uint64_t *weights, size_t symbol_count, huf_tree **tree)
{
    if (!tree)
        return HUF_ERROR_ARGUMENT;
    *tree = NULL;
    if (!weights && symbol_count > 0)
        return HUF_ERROR_ARGUMENT;
    if (symbol_count > MAX_SYMBOLS)
        return HUF_ERROR_TOO_LARGE;

    huf_tree *built = huf_tree_new((uint32_t)symbol_count);
    if (!built)
        return HUF_ERROR_MEMORY;

    add_sorted_leaves(built, weights, symbol_count);

    huf_status status = join_all(built);
    if (status != HUF_OK) {
        huf_tree_free(built);
        return status;
    }
    *tree = built;
    return HUF_OK;
}

/* A correct encoder stores an optimal tree, whatever its tie rule, and no unused leaf except beside
 * a lone byte. */
huf_status huf_tree_check_fit(huf_tree *tree, const uint64_t *weights, uint64_t *excess_bits)
{
    huf_tree *optimal = NULL;
    huf_status status = huf_tree_build(weights, tree->symbol_count, &optimal);
    if (status != HUF_OK)
        return status;
    huf_tree_set_weights(tree, weights);
    *excess_bits = huf_tree_bits(tree) - huf_tree_bits(optimal);

    bool is_lone_byte_with_spare_leaf = optimal->node_count == 1 && tree->node_count == 3;
    bool has_its_leaves = tree->node_count == optimal->node_count || is_lone_byte_with_spare_leaf;
    huf_tree_free(optimal);
    return has_its_leaves && *excess_bits == 0 ? HUF_OK : HUF_WARNING_TREE_MISFIT;
}

huf_tree *huf_tree_for_lone_byte(uint32_t byte, uint64_t count, unsigned bit)
{
    huf_tree *tree = huf_tree_new(256);
    if (!tree)
        return NULL;

    uint32_t used = huf_tree_add_leaf(tree, byte, count);
    uint32_t unused = huf_tree_add_leaf(tree, byte ^ 1, 0);
    huf_tree_join(tree, bit ? unused : used, bit ? used : unused);
    huf_tree_set_depths(tree);
    return tree;
}
