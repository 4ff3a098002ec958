#include "code/steps/forest.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/text/direction.h"
#include "huf/huf-internal.h"

#include <string.h>

#define MAX_NAMED_SYMBOLS 4

/* Orders the roots lightest first, and those that tie as the rule would take them. */
static int compare_roots(const void *first, const void *second, void *context)
{
    const Forest *forest = context;
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    bool has_join = !huf_is_leaf(&forest->nodes[a > b ? a : b]);

    if (forest->nodes[a].weight != forest->nodes[b].weight)
        return forest->nodes[a].weight < forest->nodes[b].weight ? -1 : 1;
    if (has_join && forest->analysis->rule == RULE_HEAVIEST_LEFT)
        return a > b ? -1 : 1;
    return a < b ? -1 : 1;
}

static int compare_roots_backwards(const void *first, const void *second, void *context)
{
    return -compare_roots(first, second, context);
}

/* Lists the roots in order of weight, for when the joins to come do not give that order. */
static void sort_roots(Forest *forest)
{
    for (uint32_t node = 0; node < forest->node_count; node++)
        if (forest_parent(forest, node) == HUF_NONE)
            forest->roots[forest->root_count++] = node;
    sort_array(forest->roots, forest->root_count, sizeof *forest->roots,
               rule_is_heaviest_first(forest->analysis->rule) ? compare_roots_backwards
                                                              : compare_roots,
               forest, NULL);
}

/* The joins that are still to come take the roots lightest first, so listing their children puts
 * the roots in order with no need to sort. Where the lightest are on the right, the joins are read
 * backwards. */
static void order_roots(Forest *forest, const huf_tree *tree)
{
    bool is_reversed = rule_is_heaviest_first(forest->analysis->rule);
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

static Forest *forest_without_roots(const Analysis *analysis, const huf_tree *tree,
                                    uint32_t node_count)
{
    Forest *forest = forest_new(analysis, huf_tree_node(tree, 0), node_count);

    if (node_count > 0 && !huf_is_leaf(&forest->nodes[node_count - 1]))
        forest->newest = node_count - 1;
    return forest;
}

Forest *forest_of_first_nodes(const Analysis *analysis, const huf_tree *tree, uint32_t node_count)
{
    Forest *forest = forest_without_roots(analysis, tree, node_count);

    if (analysis->rule == RULE_GIVEN)
        sort_roots(forest);
    else
        order_roots(forest, tree);
    return forest;
}

Forest *forest_of_unfinished_tree(const Analysis *analysis, const huf_tree *tree)
{
    Forest *forest = forest_without_roots(analysis, tree, huf_tree_node_count(tree));

    sort_roots(forest);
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
        AUTO_FREE char *label = isolate(analysis_leaf_label(analysis, &nodes[node]));

        /* The labels of a foreign tree have spaces and commas of their own. */
        const char *separator = analysis->is_foreign ? " | " : " ";

        fprintf(out, "%s%s", *count > 0 ? separator : "", *count < MAX_NAMED_SYMBOLS ? label : "…");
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
