#include "study/analysis/given-tree.h"

#include "huf/trees/tree.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"

Sketch sketch_begin(const Analysis *model, uint32_t capacity)
{
    Sketch sketch = {analysis_new(model->unit, model->block, 2 * capacity),
                     allocated(huf_tree_new(2 * capacity))};
    sketch.analysis->symbol_count = 0;
    sketch.analysis->span = model->span;
    sketch.analysis->notation = model->notation;
    sketch.analysis->denominator = model->denominator;
    return sketch;
}

static uint32_t add_symbol(Sketch *sketch, const Symbol *symbol)
{
    sketch->analysis->symbols[sketch->analysis->symbol_count] = (Symbol){
        .value = symbol ? symbol->value : HUF_NONE,
        .weight = symbol ? symbol->weight : 0,
        .text = copy_string(""),
        .label = copy_string(symbol ? symbol->label : "∅"),
        .name = symbol ? symbol->name : _("no symbol"),
    };
    return sketch->analysis->symbol_count++;
}

uint32_t sketch_leaf(Sketch *sketch, const Symbol *symbol)
{
    return huf_tree_add_leaf(sketch->tree, add_symbol(sketch, symbol), symbol ? symbol->weight : 0);
}

uint32_t sketch_join(Sketch *sketch, uint32_t left, uint32_t right, const Symbol *symbol)
{
    uint32_t parent = huf_tree_join(sketch->tree, left, right);
    if (symbol) {
        huf_node *node = &sketch->tree->nodes[parent];
        node->symbol = add_symbol(sketch, symbol);
        node->weight += symbol->weight;
        sketch->tree->leaves[node->symbol] = parent;
    }
    return parent;
}

Analysis *sketch_finish(Sketch *sketch)
{
    huf_tree_set_depths(sketch->tree);
    analysis_finish(sketch->analysis, RULE_LIGHTEST_LEFT, sketch->tree);
    return sketch->analysis;
}
