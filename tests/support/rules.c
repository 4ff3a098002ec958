#include "rules.h"

static Tree *make_joins(const ConstructionInput *input)
{
    Tree *tree = tree_of_leaves(input->huffman);

    for (uint32_t leaf = 1, root = 0; leaf < tree->leaf_count; leaf++)
        root = tree_join_two(tree, leaf, root);
    return tree_finish(tree);
}

const Construction unary_rule = {.title = "Unary", .make_joins = make_joins, .steps = &given_steps};
