#include "study/steps/forest.h"

#include "huf/huf-internal.h"
#include "study/base/memory.h"
#include "study/text/direction.h"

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

Forest *forest_new(const Analysis *analysis, uint32_t node_count)
{
    Forest *forest = allocate(1, sizeof *forest);

    *forest = (Forest){
        .analysis = analysis,
        .nodes = allocate(node_count, sizeof(huf_node)),
        .node_count = node_count,
        .roots = allocate(node_count, sizeof(uint32_t)),
        .newest = HUF_NONE,
        .highlighted = {HUF_NONE, HUF_NONE},
        .path_end = HUF_NONE,
    };
    return forest;
}

Forest *forest_of_first_nodes(const Analysis *analysis, const huf_tree *tree, uint32_t node_count)
{
    Forest *forest = forest_new(analysis, node_count);

    for (uint32_t i = 0; i < node_count; i++) {
        forest->nodes[i] = *huf_tree_node(tree, i);
        if (forest->nodes[i].parent >= node_count)
            forest->nodes[i].parent = HUF_NONE;
    }
    if (node_count > 0 && !huf_is_leaf(&forest->nodes[node_count - 1]))
        forest->newest = node_count - 1;
    order_roots(forest, tree);
    return forest;
}

/* Puts the lightest first, and the oldest among equals. Heaviest Left has the opposite order. */
static int by_weight(const void *first, const void *second, void *context)
{
    const Forest *forest = context;
    const huf_node *a = &forest->nodes[*(const uint32_t *)first];
    const huf_node *b = &forest->nodes[*(const uint32_t *)second];
    bool is_lighter = a->weight != b->weight ? a->weight < b->weight : a < b;

    return is_lighter == (forest->analysis->rule == RULE_HEAVIEST_LEFT) ? 1 : -1;
}

Forest *forest_of_unfinished_tree(const Analysis *analysis, const huf_tree *tree)
{
    Forest *forest = forest_of_first_nodes(analysis, tree, huf_tree_node_count(tree));

    forest->root_count = 0;
    for (uint32_t i = 0; i < forest->node_count; i++)
        if (forest->nodes[i].parent == HUF_NONE)
            forest->roots[forest->root_count++] = i;
    qsort_r(forest->roots, forest->root_count, sizeof *forest->roots, by_weight, forest);
    return forest;
}

uint32_t forest_root_of(const Forest *forest, uint32_t node)
{
    while (node != HUF_NONE && forest->nodes[node].parent != HUF_NONE)
        node = forest->nodes[node].parent;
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
    free(forest->nodes);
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
