#include "study/analysis/tie-rules.h"

#include "huf/trees/tree.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"

#include <string.h>

const char *const rule_names[] = {"lightest-left", "heaviest-left", "canonical", NULL};

const char *rule_title(Rule rule)
{
    static const char *const titles[] = {N_("Lightest Left"), N_("Heaviest Left"), N_("Canonical")};
    return _(titles[rule]);
}

const char *rule_explanation(Rule rule)
{
    static const char *const lines[] = {
        N_("The lighter root goes left. On a tie, leaves come first, in the order of their "
           "symbols. A .HUF file uses this rule."),
        N_("The roots stay in decreasing order, a new node after its equals, and the last two "
           "are joined."),
        N_("The same lengths as Lightest Left, with the codes handed out by length, then by "
           "symbol."),
    };
    return _(lines[rule]);
}

static int later_in_the_list(const void *first, const void *second, void *context)
{
    const huf_node *a = first;
    const huf_node *b = second;
    const uint32_t *appearance = context;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return appearance[a->symbol] > appearance[b->symbol] ? -1 : 1;
}

/* The list is read from its light end, as two lists: the leaves, and the inner nodes. A new node
 * stands after its equals, so equal inner nodes are taken newest first: they form a stack. */
typedef struct {
    uint32_t leaf_count;
    uint32_t next_leaf;
    uint32_t next_inner;
    uint32_t *equals;
    uint32_t equal_count;
} Roots;

static uint32_t take_last(const huf_tree *tree, Roots *roots)
{
    const huf_node *nodes = tree->nodes;
    while (roots->next_inner < tree->node_count &&
           (roots->equal_count == 0 ||
            nodes[roots->next_inner].weight == nodes[roots->equals[0]].weight))
        roots->equals[roots->equal_count++] = roots->next_inner++;
    if (roots->equal_count == 0 ||
        (roots->next_leaf < roots->leaf_count &&
         nodes[roots->next_leaf].weight < nodes[roots->equals[0]].weight))
        return roots->next_leaf++;
    return roots->equals[--roots->equal_count];
}

static uint32_t count_leaves(const huf_tree *tree)
{
    return (tree->node_count + 1) / 2;
}

static huf_tree *new_tree_with_leaves(const huf_tree *lightest_left, const huf_node *leaves)
{
    huf_tree *tree = allocated(huf_tree_new(lightest_left->symbol_count));
    for (uint32_t i = 0; i < count_leaves(lightest_left); i++)
        huf_tree_add_leaf(tree, leaves[i].symbol, leaves[i].weight);
    return tree;
}

huf_tree *rule_heaviest_left(const huf_tree *lightest_left, const uint32_t *appearance)
{
    uint32_t count = count_leaves(lightest_left);
    AUTO_FREE huf_node *leaves = allocate(count, sizeof *leaves);
    AUTO_FREE uint32_t *equals = allocate(count, sizeof *equals);
    memcpy(leaves, lightest_left->nodes, count * sizeof *leaves);
    qsort_r(leaves, count, sizeof *leaves, later_in_the_list, (void *)appearance);

    huf_tree *tree = new_tree_with_leaves(lightest_left, leaves);
    Roots roots = {.leaf_count = count, .next_inner = count, .equals = equals};
    for (uint32_t remaining = count; remaining > 1; remaining--) {
        uint32_t last = take_last(tree, &roots);
        huf_tree_join(tree, take_last(tree, &roots), last);
    }
    huf_tree_set_depths(tree);
    return tree;
}

/* From the deepest row up. Each row is its leaves, by symbol, then the parents of the row below;
 * read left to right, that hands out the codes in increasing order. */
huf_tree *rule_canonical(const huf_tree *lightest_left)
{
    huf_tree *tree = new_tree_with_leaves(lightest_left, lightest_left->nodes);
    AUTO_FREE uint32_t *row = allocate(count_leaves(lightest_left), sizeof *row);
    uint32_t first_parent = tree->node_count;
    for (uint32_t depth = huf_tree_height(lightest_left); depth > 0; depth--) {
        uint32_t width = 0;
        for (uint32_t symbol = 0; symbol < lightest_left->symbol_count; symbol++) {
            uint32_t leaf = lightest_left->leaves[symbol];
            if (leaf != HUF_NONE && lightest_left->nodes[leaf].depth == depth)
                row[width++] = leaf;
        }
        while (first_parent < tree->node_count)
            row[width++] = first_parent++;
        for (uint32_t i = 0; i < width; i += 2)
            huf_tree_join(tree, row[i], row[i + 1]);
    }
    huf_tree_set_depths(tree);
    return tree;
}
