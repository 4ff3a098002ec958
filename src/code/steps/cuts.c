#include "code/steps/cuts.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/figures.h"
#include "code/steps/steps.h"
#include "code/weight-text.h"

/* The first cut is that of the root, and each later one that of the node before. */
static uint32_t node_cut_at(const Code *code, uint32_t step)
{
    return step > 0 && step < steps_last(code) ? code->tree->node_count - step : HUF_NONE;
}

static uint32_t count_uncut_nodes(const Code *code, uint32_t step)
{
    return step < steps_last(code) ? code->tree->node_count - step : 0;
}

static Forest *forest_after(const Code *code, uint32_t step)
{
    Forest *forest = forest_of_tree(code, code->tree);

    forest->uncut_count = count_uncut_nodes(code, step);
    if (node_cut_at(code, step) != HUF_NONE)
        forest_highlight_children(forest, node_cut_at(code, step));
    return forest;
}

static char *describe_cut(const Code *code, uint32_t node)
{
    const Tree *tree = code->tree;
    uint32_t left = tree->nodes[node].first_child;
    uint32_t right = tree_last_child(tree, node);
    AUTO_FREE char *whole = forest_name_node(code, tree, node);
    AUTO_FREE char *first = forest_name_node(code, tree, left);
    AUTO_FREE char *second = forest_name_node(code, tree, right);
    AUTO_FREE char *first_weight = format_weight(code->weights, tree->nodes[left].weight);
    AUTO_FREE char *second_weight = format_weight(code->weights, tree->nodes[right].weight);

    if (tree->nodes[node].symbols_below == 2)
        /* Translators: a list of two symbols, then each of them. */
        return format(_("Cut %s into %s and %s."), whole, first, second);
    /* Translators: a list of symbols, its two parts, then their weights. */
    return format(_("Cut %s into %s and %s, whose weights are closest: %s against %s."), whole,
                  first, second, first_weight, second_weight);
}

static char *describe(const Code *code, uint32_t step)
{
    if (step == steps_last(code)) {
        char *text = steps_describe_codes(code);

        append_part(&text, "\n", figure_against_optimum(code));
        return text;
    }
    if (step > 0)
        return describe_cut(code, node_cut_at(code, step));

    AUTO_FREE char *count = format_count(code->leaf_count);
    return code->leaf_count == 1
               ? copy_string(_("There is one symbol, and nothing to cut."))
               : format(_("Start with one list of the %s symbols, heaviest first."), count);
}

const Steps cutting_steps = {steps_last_of_tree, forest_after, describe};

/* The leaves are numbered lightest first. */
const Symbol *cut_table_symbol(const Code *code, uint32_t row)
{
    return code_symbol_at(code, code->leaf_count - 1 - row);
}

char *cut_table_cell(const Code *code, uint32_t step, uint32_t row, CodeColumn column)
{
    const Node *nodes = code->tree->nodes;
    const Symbol *symbol = cut_table_symbol(code, row);
    uint32_t part = leaf_of(code, symbol);

    if (column != COLUMN_CODE)
        return code_cell(code, symbol, column);
    while (nodes[part].parent < count_uncut_nodes(code, step))
        part = nodes[part].parent;
    return tree_path(code->tree, part);
}

uint32_t cut_table_row(const Code *code, uint32_t step)
{
    uint32_t node = node_cut_at(code, step);

    if (node == HUF_NONE)
        return HUF_NONE;
    for (node = code->tree->nodes[node].first_child; !node_is_leaf(&code->tree->nodes[node]);)
        node = tree_last_child(code->tree, node);
    return code->leaf_count - 1 - node;
}
