#include "study/analysis/tie-rules.h"

#include "huf/huf-internal.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"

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

static uint64_t weight_of(const huf_tree *tree, uint32_t node)
{
    return huf_tree_node(tree, node)->weight;
}

static uint32_t take_last(const huf_tree *tree, Roots *roots)
{
    while (roots->next_inner < huf_tree_node_count(tree) &&
           (roots->equal_count == 0 ||
            weight_of(tree, roots->next_inner) == weight_of(tree, roots->equals[0])))
        roots->equals[roots->equal_count++] = roots->next_inner++;

    if (roots->equal_count == 0 ||
        (roots->next_leaf < roots->leaf_count &&
         weight_of(tree, roots->next_leaf) < weight_of(tree, roots->equals[0])))
        return roots->next_leaf++;
    return roots->equals[--roots->equal_count];
}

static uint32_t count_leaves(const huf_tree *tree)
{
    return (huf_tree_node_count(tree) + 1) / 2;
}

static huf_tree *new_tree_with_leaves(const huf_node *leaves, uint32_t leaf_count,
                                      uint32_t symbol_count)
{
    huf_tree *tree = allocated(huf_tree_new(symbol_count));

    for (uint32_t i = 0; i < leaf_count; i++)
        huf_tree_add_leaf(tree, leaves[i].symbol, leaves[i].weight);
    return tree;
}

huf_tree *tree_of_leaves(const huf_tree *tree, uint32_t symbol_count)
{
    return new_tree_with_leaves(huf_tree_node(tree, 0), count_leaves(tree), symbol_count);
}

huf_tree *rule_heaviest_left(const huf_tree *lightest_left, uint32_t symbol_count,
                             const uint32_t *appearance)
{
    uint32_t count = count_leaves(lightest_left);
    AUTO_FREE huf_node *leaves = allocate(count, sizeof *leaves);
    AUTO_FREE uint32_t *equals = allocate(count, sizeof *equals);

    for (uint32_t i = 0; i < count; i++)
        leaves[i] = *huf_tree_node(lightest_left, i);
    qsort_r(leaves, count, sizeof *leaves, later_in_the_list, (void *)appearance);

    huf_tree *tree = new_tree_with_leaves(leaves, count, symbol_count);
    Roots roots = {.leaf_count = count, .next_inner = count, .equals = equals};
    for (uint32_t remaining = count; remaining > 1; remaining--) {
        uint32_t last = take_last(tree, &roots);

        huf_tree_join(tree, take_last(tree, &roots), last);
    }
    huf_tree_set_depths(tree);
    return tree;
}

/* The tree is made from the deepest row up. Each row is its leaves, by symbol, then the parents of
 * the row below. Read from left to right, that hands out the codes in increasing order. */
huf_tree *rule_canonical(const huf_tree *lightest_left, uint32_t symbol_count)
{
    huf_tree *tree = tree_of_leaves(lightest_left, symbol_count);
    AUTO_FREE uint32_t *row = allocate(count_leaves(lightest_left), sizeof *row);
    uint32_t first_parent = huf_tree_node_count(tree);

    for (uint32_t depth = huf_tree_height(lightest_left); depth > 0; depth--) {
        uint32_t width = 0;

        for (uint32_t symbol = 0; symbol < symbol_count; symbol++) {
            uint32_t leaf = huf_tree_leaf(lightest_left, symbol);

            if (leaf != HUF_NONE && huf_tree_node(lightest_left, leaf)->depth == depth)
                row[width++] = leaf;
        }
        while (first_parent < huf_tree_node_count(tree))
            row[width++] = first_parent++;
        for (uint32_t i = 0; i < width; i += 2)
            huf_tree_join(tree, row[i], row[i + 1]);
    }
    huf_tree_set_depths(tree);
    return tree;
}
