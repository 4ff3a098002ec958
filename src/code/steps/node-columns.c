#include "code/steps/node-columns.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/weight-text.h"

const char *node_column_title(NodeColumn column)
{
    static const char *const titles[NODE_COLUMNS] = {
        /* Translators: a column title, for the number of a node. */
        N_("Index"),
        N_("Symbol"),
        N_("Weight"),
        /* Translators: a column title, for the node above in the tree. */
        N_("Parent"),
        /* Translators: a column title, for a node’s left child. */
        N_("Left"),
        /* Translators: a column title, for a node’s right child. */
        N_("Right"),
    };

    return _(titles[column]);
}

char *node_cell(const Code *code, const Tree *tree, uint32_t node_count, uint32_t node,
                NodeColumn column)
{
    const Node *found = &tree->nodes[node];
    const uint32_t numbers[NODE_COLUMNS] = {
        [NODE_INDEX] = node,
        [NODE_PARENT] = found->parent,
        [NODE_LEFT] = found->first_child,
        [NODE_RIGHT] = tree_last_child(tree, node),
    };

    if (column == NODE_SYMBOL)
        return copy_string(node_is_leaf(found) ? code_leaf_label(code, found) : "");
    if (column == NODE_WEIGHT)
        return format_weight(code->weights, found->weight);
    return numbers[column] < node_count ? format("%u", numbers[column]) : copy_string("");
}
