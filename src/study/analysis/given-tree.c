#include "study/analysis/given-tree.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "huf/huf-internal.h"

GivenTree given_tree_begin(const Analysis *model, uint32_t capacity)
{
    GivenTree given = {analysis_new(model->unit, model->block, 2 * capacity),
                       check_allocation(huf_tree_new(2 * capacity))};

    given.analysis->symbol_count = 0;
    given.analysis->units_per_symbol = model->units_per_symbol;
    given.analysis->notation = model->notation;
    given.analysis->denominator = model->denominator;
    return given;
}

static uint32_t add_symbol(GivenTree *given, const Symbol *symbol)
{
    given->analysis->symbols[given->analysis->symbol_count] = (Symbol){
        .value = symbol ? symbol->value : HUF_NONE,
        .weight = symbol ? symbol->weight : 0,
        .text = copy_string(""),
        .label = copy_string(symbol ? symbol->label : "∅"),
        /* Translators: describes a leaf of the tree that no symbol uses. */
        .name = symbol ? symbol->name : _("no symbol"),
    };
    return given->analysis->symbol_count++;
}

uint32_t given_tree_add_leaf(GivenTree *given, const Symbol *symbol)
{
    return huf_tree_add_leaf(given->tree, add_symbol(given, symbol), symbol ? symbol->weight : 0);
}

uint32_t given_tree_join(GivenTree *given, uint32_t left, uint32_t right, const Symbol *symbol)
{
    uint32_t parent = huf_tree_join(given->tree, left, right);

    if (symbol)
        huf_tree_set_inner_symbol(given->tree, parent, add_symbol(given, symbol), symbol->weight);
    return parent;
}

Analysis *given_tree_finish(GivenTree *given)
{
    huf_tree_set_depths(given->tree);
    analysis_finish(given->analysis, RULE_LIGHTEST_LEFT, given->tree, NULL);
    return given->analysis;
}
