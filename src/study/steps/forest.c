#include "study/steps/forest.h"

#include "huf/huf-internal.h"
#include "study/base/memory.h"
#include "study/text/direction.h"

#include <string.h>

#define MAX_NAMED_SYMBOLS 4

/* The joins that are still to come take the roots lightest first, so listing their children puts
 * the roots in order with no need to sort. Heaviest Left has the lightest on the right, so there
 * the joins are read backwards. */
static void order_roots(Forest *forest, const huf_tree *tree)
{
    bool is_reversed = forest->analysis->rule == RULE_HEAVIEST_LEFT;
    uint32_t tree_node_count = huf_tree_node_count(tree);

    for (uint32_t i = forest->node_count; i < tree_node_count; i++) {
        const huf_node *join =
            huf_tree_node(tree, is_reversed ? tree_node_count - 1 - (i - forest->node_count) : i);

        for (size_t side = 0; side < 2; side++)
            if (join->child[side] < forest->node_count)
                forest->roots[forest->root_count++] = join->child[side];
    }
    if (forest->node_count == tree_node_count && tree_node_count > 0)
        forest->roots[forest->root_count++] = tree_node_count - 1;
}

static Forest *forest_new(const Analysis *analysis, const huf_node *nodes, uint32_t node_count)
{
    Forest *forest = allocate(1, sizeof *forest);

    *forest = (Forest){
        .analysis = analysis,
        .nodes = nodes,
        .node_count = node_count,
        .roots = reallocate(NULL, node_count, sizeof(uint32_t)),
        .newest = HUF_NONE,
        .highlighted = {HUF_NONE, HUF_NONE},
        .path_end = HUF_NONE,
    };
    return forest;
}

Forest *forest_of_copy(const Analysis *analysis, const huf_node *nodes, uint32_t node_count,
                       uint32_t root)
{
    huf_node *copy = memcpy(allocate(node_count, sizeof *nodes), nodes, node_count * sizeof *nodes);
    Forest *forest = forest_new(analysis, copy, node_count);

    forest->own_nodes = copy;
    forest->roots[forest->root_count++] = root;
    return forest;
}

Forest *forest_of_first_nodes(const Analysis *analysis, const huf_tree *tree, uint32_t node_count)
{
    Forest *forest = forest_new(analysis, huf_tree_node(tree, 0), node_count);

    if (node_count > 0 && !huf_is_leaf(&forest->nodes[node_count - 1]))
        forest->newest = node_count - 1;
    order_roots(forest, tree);
    return forest;
}

/* The leaves are in order of weight, and so are the joins, so the roots come from merging the two.
 * The oldest goes first among equals. Heaviest Left has the opposite order. */
Forest *forest_of_unfinished_tree(const Analysis *analysis, const huf_tree *tree)
{
    Forest *forest = forest_of_first_nodes(analysis, tree, huf_tree_node_count(tree));
    const huf_node *nodes = forest->nodes;
    uint32_t leaf = 0;
    uint32_t join = analysis->distinct;

    forest->root_count = 2 * analysis->distinct - forest->node_count;
    for (uint32_t placed = 0; placed < forest->root_count;) {
        bool takes_leaf = leaf < analysis->distinct &&
                          (join == forest->node_count || nodes[leaf].weight <= nodes[join].weight);
        uint32_t node = takes_leaf ? leaf++ : join++;

        if (nodes[node].parent != HUF_NONE)
            continue;
        placed++;
        forest->roots[analysis->rule == RULE_HEAVIEST_LEFT ? forest->root_count - placed
                                                           : placed - 1] = node;
    }
    return forest;
}

uint32_t forest_root_of(const Forest *forest, uint32_t node)
{
    while (node != HUF_NONE && forest_parent(forest, node) != HUF_NONE)
        node = forest_parent(forest, node);
    return node;
}

uint32_t forest_next_root(const Forest *forest, uint32_t root, int places)
{
    int64_t place = 0;

    for (uint32_t i = 0; i < forest->root_count; i++)
        if (forest->roots[i] == root)
            place = (int64_t)i + places;
    return forest->roots[place < 0                    ? 0
                         : place < forest->root_count ? place
                                                      : forest->root_count - 1];
}

void forest_free(Forest *forest)
{
    free(forest->own_nodes);
    free(forest->roots);
    free(forest);
}

static void print_symbols(const Analysis *analysis, const huf_node *nodes, uint32_t node,
                          unsigned *count, FILE *out)
{
    if (*count > MAX_NAMED_SYMBOLS)
        return;
    if (huf_is_leaf(&nodes[node])) {
        AUTO_FREE char *label = isolate(analysis->symbols[nodes[node].symbol].label);

        fprintf(out, "%s%s", *count > 0 ? " " : "", *count < MAX_NAMED_SYMBOLS ? label : "…");
        ++*count;
        return;
    }
    print_symbols(analysis, nodes, nodes[node].child[0], count, out);
    print_symbols(analysis, nodes, nodes[node].child[1], count, out);
}

char *forest_name_node(const Analysis *analysis, const huf_node *nodes, uint32_t node)
{
    StringBuilder builder;
    unsigned count = 0;

    print_symbols(analysis, nodes, node, &count, string_builder_open(&builder));

    AUTO_FREE char *symbols = string_builder_close(&builder);
    return count > 1 ? format("{%s}", symbols) : copy_string(symbols);
}
