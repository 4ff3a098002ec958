#include "rules.h"

#include "code/huffman.h"

/* With an even number of symbols, an unused leaf makes every join full. */
static Tree *make_joins(const ConstructionInput *input)
{
    const Tree *huffman = input->huffman;
    Tree *tree = tree_new(huffman->symbol_count, huffman->leaf_count + 1);

    if (huffman->leaf_count % 2 == 0)
        tree_add_leaf(tree, HUF_NONE, 0);
    for (uint32_t i = 0; i < huffman->leaf_count; i++)
        tree_add_leaf(tree, huffman->nodes[i].symbol, huffman->nodes[i].weight);

    RootQueues roots = {tree, 0, tree->leaf_count};
    for (uint32_t left = tree->leaf_count; left > 1; left -= 2) {
        uint32_t children[3];

        for (size_t i = 0; i < 3; i++)
            children[i] = huffman_take_lightest(&roots);
        tree_join(tree, children, 3);
    }
    return tree_finish(tree);
}

const Construction ternary_rule = {
    .title = "Ternary", .make_joins = make_joins, .steps = &huffman_steps};
