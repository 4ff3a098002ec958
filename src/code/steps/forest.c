#include "code/steps/forest.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/text/direction.h"

#define MAX_NAMED_SYMBOLS 4

/* A list that is being cut is named up to this length instead. */
#define MAX_CUT_LIST_BYTES 18

static void clear_forest(void *value)
{
    Forest *forest = value;

    shared_unref(forest->code);
    shared_unref(forest->tree);
    free(forest->roots);
}

static Forest *forest_new(const Code *code, const Tree *tree, uint32_t node_count)
{
    Forest *forest = shared_new(sizeof *forest, clear_forest);

    *forest = (Forest){shared_ref(code),
                       shared_ref(tree),
                       node_count,
                       .roots = reallocate(NULL, node_count, sizeof(uint32_t)),
                       .newest = node_count > tree->leaf_count ? node_count - 1 : HUF_NONE,
                       .path_end = HUF_NONE};
    return forest;
}

Forest *forest_of_tree(const Code *code, const Tree *tree)
{
    Forest *forest = forest_new(code, tree, tree->node_count);

    forest->newest = forest->newest != HUF_NONE ? tree->root : HUF_NONE;
    if (tree->root != HUF_NONE)
        forest->roots[forest->root_count++] = tree->root;
    return forest;
}

/* Roots that tie are ordered as the construction would take them. */
static int compare_roots(const void *first, const void *second, void *context)
{
    const Forest *forest = context;
    const Node *nodes = forest->tree->nodes;
    RootOrder order = forest->code->construction->root_order;
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    bool takes_newest = order == ROOTS_DECREASING_NEW_LAST && !node_is_leaf(&nodes[a > b ? a : b]);
    bool takes_a = nodes[a].weight != nodes[b].weight ? nodes[a].weight < nodes[b].weight
                                                      : (a > b) == takes_newest;

    return takes_a == (order == ROOTS_INCREASING) ? -1 : 1;
}

Forest *forest_sorted(const Code *code, const Tree *tree, uint32_t node_count)
{
    Forest *forest = forest_new(code, tree, node_count);

    for (uint32_t node = 0; node < node_count; node++)
        if (forest_parent(forest, node) == HUF_NONE)
            forest->roots[forest->root_count++] = node;
    sort_array(forest->roots, forest->root_count, sizeof *forest->roots, compare_roots, forest,
               NULL);
    return forest;
}

/* The joins that are still to come take the roots lightest first, so listing their children puts
 * the roots in order. Where the lightest are on the right, the joins are read backwards. */
Forest *forest_before_joins(const Code *code, const Tree *tree, uint32_t node_count)
{
    if (node_count == tree->node_count)
        return forest_of_tree(code, tree);

    Forest *forest = forest_new(code, tree, node_count);
    bool is_reversed = code->construction->root_order != ROOTS_INCREASING;
    for (uint32_t i = 0; i < tree->node_count - node_count; i++)
        FOR_EACH_CHILD (child, tree, is_reversed ? tree->root - i : node_count + i)
            if (child < node_count)
                forest->roots[forest->root_count++] = child;
    return forest;
}

Forest *forest_joined_in_place(const Forest *before, const Forest *after)
{
    Forest *forest = forest_new(after->code, after->tree, after->node_count);
    bool has_new_root = false;

    for (uint32_t i = 0; i < before->root_count; i++) {
        uint32_t root = forest_root_of(after, before->roots[i]);

        if (root != after->newest || !has_new_root)
            forest->roots[forest->root_count++] = root;
        has_new_root |= root == after->newest;
    }
    forest->highlighted = after->highlighted;
    return forest;
}

void forest_highlight_children(Forest *forest, uint32_t node)
{
    FOR_EACH_CHILD (child, forest->tree, node)
        forest->highlighted.nodes[forest->highlighted.count++] = child;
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

typedef struct {
    FILE *out;
    unsigned count;
    bool is_cut_short;
} Naming;

static void print_symbols(const Code *code, const Tree *tree, uint32_t node, Naming *naming)
{
    if (naming->is_cut_short)
        return;
    if (node_is_leaf(&tree->nodes[node])) {
        AUTO_FREE char *label = isolate(code_leaf_label(code, &tree->nodes[node]));
        const char *separator = code->weights->alphabet->has_phrases ? " | " : " ";

        naming->is_cut_short = code->construction->method == METHOD_CUTS
                                   ? ftell(naming->out) >= MAX_CUT_LIST_BYTES
                                   : naming->count == MAX_NAMED_SYMBOLS;
        fprintf(naming->out, "%s%s", naming->count++ > 0 ? separator : "",
                naming->is_cut_short ? "…" : label);
    }
    FOR_EACH_CHILD (child, tree, node)
        print_symbols(code, tree, child, naming);
}

char *forest_name_node(const Code *code, const Tree *tree, uint32_t node)
{
    StringBuilder builder;
    Naming naming = {.out = string_builder_open(&builder)};

    print_symbols(code, tree, node, &naming);

    AUTO_FREE char *symbols = string_builder_close(&builder);
    return naming.count > 1 ? format("{%s}", symbols) : copy_string(symbols);
}
