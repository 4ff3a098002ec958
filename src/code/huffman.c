#include "code/huffman.h"

#include "base/memory.h"
#include "base/sort.h"

typedef struct {
    uint64_t weight;
    uint32_t tie_key;
    uint32_t symbol;
} Leaf;

static int lightest_first(const void *first, const void *second, void *unused)
{
    const Leaf *a = first;
    const Leaf *b = second;

    (void)unused;
    return (a->weight != b->weight ? a->weight < b->weight : a->tie_key < b->tie_key) ? -1 : 1;
}

Tree *huffman_leaves(const Weights *weights, unsigned arity,
                     uint32_t (*tie_key)(const Symbol *symbol), const huf_options *options)
{
    AUTO_FREE Leaf *leaves = allocate(weights->symbol_count, sizeof *leaves);
    uint32_t count = 0;

    for (uint32_t i = 0; i < weights->symbol_count; i++)
        if (weights->symbols[i].weight > 0)
            leaves[count++] =
                (Leaf){weights->symbols[i].weight, tie_key ? tie_key(&weights->symbols[i]) : i, i};
    if (!sort_array(leaves, count, sizeof *leaves, lightest_first, NULL, options))
        return NULL;

    Tree *tree = tree_new(weights->symbol_count, count);
    tree_add_unused_leaves(tree, arity, count);
    for (uint32_t i = 0; i < count; i++)
        tree_add_leaf(tree, leaves[i].symbol, leaves[i].weight);
    return tree;
}

uint32_t huffman_take_lightest(RootQueues *roots)
{
    const Tree *tree = roots->tree;
    bool takes_leaf =
        roots->next_leaf < tree->leaf_count &&
        (roots->next_inner == tree->node_count ||
         tree->nodes[roots->next_leaf].weight <= tree->nodes[roots->next_inner].weight);

    return takes_leaf ? roots->next_leaf++ : roots->next_inner++;
}

Tree *huffman_tree(const Weights *weights, unsigned arity, const huf_options *options)
{
    AUTO_SHARED Tree *tree = huffman_leaves(weights, arity, NULL, options);

    if (!tree || work_is_cancelled(options))
        return NULL;

    RootQueues roots = {tree, 0, tree->leaf_count};
    for (uint32_t root_count = tree->leaf_count; root_count > 1; root_count -= arity - 1) {
        uint32_t children[MAX_CHILDREN] = {0};

        for (unsigned i = 0; i < arity; i++)
            children[i] = huffman_take_lightest(&roots);
        tree_join(tree, children, arity);
    }
    return shared_ref(tree_finish(tree));
}
