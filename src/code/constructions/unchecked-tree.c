#include "code/constructions/unchecked-tree.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/constructions/constructions.h"

UncheckedTree unchecked_tree_begin(const Weights *model, uint32_t max_leaves)
{
    Weights *weights = weights_new(model->alphabet, model->block, 2 * max_leaves);

    weights->symbol_count = 0;
    weights->units_per_symbol = model->units_per_symbol;
    weights->notation = model->notation;
    weights->denominator = model->denominator;
    return (UncheckedTree){weights, tree_new(2 * max_leaves, max_leaves)};
}

static uint32_t add_symbol(UncheckedTree *unchecked, const Symbol *symbol)
{
    unchecked->weights->symbols[unchecked->weights->symbol_count] = (Symbol){
        .value = symbol ? symbol->value : HUF_NONE,
        .weight = symbol ? symbol->weight : 0,
        .text = copy_string(""),
        .label = copy_string(symbol ? symbol->label : "∅"),
        /* Translators: describes a leaf of the tree that no symbol uses. */
        .name = symbol ? symbol->name : _("no symbol"),
    };
    return unchecked->weights->symbol_count++;
}

uint32_t unchecked_tree_add_leaf(UncheckedTree *unchecked, const Symbol *symbol)
{
    return tree_add_leaf(unchecked->tree, add_symbol(unchecked, symbol), 0);
}

uint32_t unchecked_tree_join(UncheckedTree *unchecked, const uint32_t *children, uint32_t count,
                             const Symbol *symbol)
{
    Tree *tree = unchecked->tree;
    uint32_t parent = tree_join(tree, children, count);

    if (symbol) {
        tree->nodes[parent].symbol = add_symbol(unchecked, symbol);
        tree->nodes[parent].symbols_below++;
        tree->leaves[tree->nodes[parent].symbol] = parent;
    }
    return parent;
}

Code *unchecked_tree_finish(UncheckedTree *unchecked, Conventions conventions)
{
    AUTO_SHARED Weights *weights = unchecked->weights;
    AUTO_SHARED Tree *tree = unchecked->tree;
    AUTO_PROBLEM *problem = NULL;

    for (Node *node = tree->nodes; node < tree->nodes + tree->node_count; node++) {
        node->weight += node->symbol != HUF_NONE ? weights->symbols[node->symbol].weight : 0;
        if (node->parent != HUF_NONE)
            tree->nodes[node->parent].weight += node->weight;
    }
    weights_add_up(weights);
    tree->arity = arity_of(conventions);
    return code_new(weights, &stored_construction, conventions, tree_finish(tree), NULL, &problem);
}
