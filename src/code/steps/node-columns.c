#include "code/steps/node-columns.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/weight-text.h"

#define SHORTEST_RANGE 4

const char *node_column_title(const Code *code, NodeColumn column)
{
    static const char *const titles[NODE_COLUMNS] = {
        /* Translators: a column title, for the number of a node. */
        N_("Index"),
        N_("Symbol"),
        NULL,
        /* Translators: a column title, for the node above in the tree. */
        N_("Parent"),
        /* Translators: a column title, for a node’s left child. */
        N_("Left"),
        /* Translators: a column title, for a node’s right child. */
        N_("Right"),
        /* Translators: a column title, for the nodes below in the tree. */
        N_("Children"),
    };
    const char *weight_title =
        weights_have_text(code->weights) ? N_("Weight") : code->weights->alphabet->weight_title;

    if (column >= NODE_LEFT && (column == NODE_CHILDREN) != (code->conventions.arity > 2))
        return NULL;
    return _(column == NODE_WEIGHT ? weight_title : titles[column]);
}

/* A run of numbers is written by its ends, as in "3–9". */
static char *list_children(const Tree *tree, uint32_t node)
{
    char *list = NULL;

    FOR_EACH_CHILD (child, tree, node) {
        uint32_t first = child;
        uint32_t last = child;
        uint32_t next = tree->nodes[first].next_sibling;

        /* The numbers go up or down, as the rule has it. Each child comes only once. */
        while (next != HUF_NONE && (next == last + 1 || next == last - 1)) {
            last = next;
            next = tree->nodes[last].next_sibling;
        }
        if ((first < last ? last - first : first - last) + 1 >= SHORTEST_RANGE)
            child = last;
        append_part(&list, ", ",
                    child != first ? format("%u–%u", first, last) : format("%u", first));
    }
    return list ? list : copy_string("");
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
    if (column == NODE_CHILDREN)
        return list_children(tree, node);
    if (column == NODE_WEIGHT)
        return format_weight(code->weights, found->weight);
    return numbers[column] < node_count ? format("%u", numbers[column]) : copy_string("");
}
