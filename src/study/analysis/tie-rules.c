#include "study/analysis/tie-rules.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/sort.h"
#include "huf/huf-internal.h"

const char *const rule_names[] = {"lightest-left",    "heaviest-left", "canonical", "heap",
                                  "minimum-variance", "given",         NULL};

const char *rule_title(Rule rule)
{
    static const char *const titles[] = {
        /* Translators: the name of a tie rule, by which the lighter root goes to the left. */
        N_("Lightest Left"),
        /* Translators: the name of a tie rule, by which the heavier root goes to the left. */
        N_("Heaviest Left"),
        /* Translators: the name of a tie rule, which gives the canonical Huffman code. */
        N_("Canonical"),
        /* Translators: the name of a tie rule, after the data structure, a binary heap. */
        N_("Heap"),
        /* Translators: the name of a tie rule, by which the lengths of the codes differ least. */
        N_("Minimum Variance"),
        /* Translators: the name of a tie rule, by which the user gives the code. */
        N_("Given Code"),
    };

    return _(titles[rule]);
}

const char *rule_explanation(Rule rule)
{
    static const char *const explanations[] = {
        N_("The lighter root goes left. On a tie, leaves come first, in the order of their "
           "symbols. A .HUF file uses this rule."),
        N_("The roots stay in decreasing order, a new node after its equals, and the last two "
           "are joined."),
        N_("The same lengths as Lightest Left, with the codes handed out by length, then by "
           "symbol."),
        N_("What a program with a binary heap builds, as in Sedgewick’s textbook."),
        N_("As Heaviest Left, but a new node goes before its equals, as in Sayood’s textbook."),
        N_("Your handout’s own codes: paste them, or give the table of weights a column “code”."),
    };

    return _(explanations[rule]);
}

const char *rule_instructions(Rule rule)
{
    static const char *const instructions[RULE_GIVEN] = {
        N_("Join the two lightest roots, the lighter on the left. On a tie, take first the leaves, "
           "in the order of the table, then the oldest node."),
        N_("Keep the roots in decreasing order, equal leaves as they first appear and a new node "
           "after its equals. Join the last two."),
        N_("Keep only the lengths: on a tie, take first the leaves, in the order of the table, "
           "then the oldest node. Then hand out the codes in increasing order, by length and in "
           "the order of the table."),
        N_("Insert the leaves into a binary heap, in the order of the table. Take two roots, the "
           "first on the left, and insert their parent. An item moves only past a strictly heavier "
           "or lighter one, and sinks to the left on a tie."),
        N_("Keep the roots in decreasing order, equal leaves as they first appear and a new node "
           "before its equals. Join the last two."),
    };

    return _(instructions[rule]);
}

bool rule_is_heaviest_first(Rule rule)
{
    return rule == RULE_HEAVIEST_LEFT || rule == RULE_MINIMUM_VARIANCE;
}

static int lightest_then_latest(const void *first, const void *second, void *context)
{
    const huf_node *a = first;
    const huf_node *b = second;
    const uint32_t *appearance = context;

    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return appearance[a->symbol] > appearance[b->symbol] ? -1 : 1;
}

/* Heaviest Left keeps the roots in one list, in decreasing order, and joins the last two. Rather
 * than insert into such a list, this keeps the leaves and the inner nodes apart, since each kind
 * already comes in order of weight. The rule puts a new node after its equals, so inner nodes of
 * equal weight are taken newest first, from a stack. */
typedef struct {
    uint32_t leaf_count;
    uint32_t next_leaf;       /* the lightest leaf that is still a root */
    uint32_t next_inner;      /* the oldest inner node that has not been on the stack yet */
    uint32_t *lightest_inner; /* the stack: the inner roots of the lowest weight */
    uint32_t lightest_inner_count;
} Roots;

static uint64_t weight_of(const huf_tree *tree, uint32_t node)
{
    return huf_tree_node(tree, node)->weight;
}

/* Removes the root that would be last in the list, and returns it. */
static uint32_t take_last_root(const huf_tree *tree, Roots *roots)
{
    while (roots->next_inner < huf_tree_node_count(tree) &&
           (roots->lightest_inner_count == 0 ||
            weight_of(tree, roots->next_inner) == weight_of(tree, roots->lightest_inner[0])))
        roots->lightest_inner[roots->lightest_inner_count++] = roots->next_inner++;

    if (roots->lightest_inner_count == 0 ||
        (roots->next_leaf < roots->leaf_count &&
         weight_of(tree, roots->next_leaf) < weight_of(tree, roots->lightest_inner[0])))
        return roots->next_leaf++;
    return roots->lightest_inner[--roots->lightest_inner_count];
}

/* Minimum Variance puts a new node before its equals, so it needs no stack: among equals, the
 * leaves are taken first, and then the oldest inner node. */
static uint32_t take_oldest_root(const huf_tree *tree, Roots *roots)
{
    bool takes_leaf = roots->next_leaf < roots->leaf_count &&
                      (roots->next_inner == huf_tree_node_count(tree) ||
                       weight_of(tree, roots->next_leaf) <= weight_of(tree, roots->next_inner));

    return takes_leaf ? roots->next_leaf++ : roots->next_inner++;
}

static huf_tree *new_tree_with_leaves(const huf_node *leaves, uint32_t leaf_count,
                                      uint32_t symbol_count)
{
    huf_tree *tree = check_allocation(huf_tree_new(symbol_count));

    for (uint32_t i = 0; i < leaf_count; i++)
        if (leaves[i].weight > 0)
            huf_tree_add_leaf(tree, leaves[i].symbol, leaves[i].weight);
    return tree;
}

huf_tree *tree_of_leaves(const huf_tree *tree, uint32_t symbol_count)
{
    return new_tree_with_leaves(huf_tree_node(tree, 0), count_leaves(tree), symbol_count);
}

static int lightest_then_first(const void *first, const void *second, void *context)
{
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    const uint64_t *weights = context;

    return (weights[a] != weights[b] ? weights[a] < weights[b] : a < b) ? -1 : 1;
}

huf_status rule_lightest_left(const uint64_t *weights, uint32_t symbol_count,
                              const huf_options *options, huf_tree **tree)
{
    AUTO_FREE uint32_t *symbols = allocate(symbol_count, sizeof *symbols);
    uint32_t count = 0;

    for (uint32_t symbol = 0; symbol < symbol_count; symbol++)
        if (weights[symbol] > 0)
            symbols[count++] = symbol;
    if (!sort_array(symbols, count, sizeof *symbols, lightest_then_first, (void *)weights, options))
        return HUF_ERROR_CANCELLED;

    huf_tree *built = check_allocation(huf_tree_new(symbol_count));
    for (uint32_t i = 0; i < count; i++)
        huf_tree_add_leaf(built, symbols[i], weights[symbols[i]]);

    huf_status status = work_is_cancelled(options) ? HUF_ERROR_CANCELLED : huf_tree_join_all(built);
    if (status == HUF_OK)
        *tree = built;
    else
        huf_tree_free(built);
    return status;
}

huf_tree *rule_heaviest_first(Rule rule, const huf_tree *lightest_left, uint32_t symbol_count,
                              const uint32_t *appearance, const huf_options *options)
{
    uint32_t count = count_leaves(lightest_left);
    AUTO_FREE huf_node *leaves = allocate(count, sizeof *leaves);
    AUTO_FREE uint32_t *lightest_inner = allocate(count, sizeof *lightest_inner);

    for (uint32_t i = 0; i < count; i++)
        leaves[i] = *huf_tree_node(lightest_left, i);
    if (!sort_array(leaves, count, sizeof *leaves, lightest_then_latest, (void *)appearance,
                    options))
        return NULL;

    huf_tree *tree = new_tree_with_leaves(leaves, count, symbol_count);
    Roots roots = {.leaf_count = count, .next_inner = count, .lightest_inner = lightest_inner};
    uint32_t (*take)(const huf_tree *, Roots *) =
        rule == RULE_HEAVIEST_LEFT ? take_last_root : take_oldest_root;
    for (uint32_t remaining = count; remaining > 1; remaining--) {
        uint32_t last = take(tree, &roots);

        huf_tree_join(tree, take(tree, &roots), last);
        if (loop_is_cancelled(options, remaining)) {
            huf_tree_free(tree);
            return NULL;
        }
    }
    huf_tree_set_depths(tree);
    return tree;
}

/* The tree is made from the deepest row up. Each row is its leaves, by symbol, then the parents of
 * the row below. Read from left to right, that hands out the codes in increasing order. */
huf_tree *rule_canonical(const huf_tree *lightest_left, uint32_t symbol_count,
                         const huf_options *options)
{
    huf_tree *tree = tree_of_leaves(lightest_left, symbol_count);
    AUTO_FREE uint32_t *row = allocate(count_leaves(lightest_left), sizeof *row);
    uint32_t first_parent = huf_tree_node_count(tree);

    for (uint32_t depth = huf_tree_height(lightest_left); depth > 0; depth--) {
        uint32_t width = 0;

        if (work_is_cancelled(options)) {
            huf_tree_free(tree);
            return NULL;
        }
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

/* A binary heap is an array in which no item is lighter than its parent, the item at half its
 * place. The places start from 1. Only weights are compared, so ties are settled by where items
 * stand. */
typedef struct {
    const huf_tree *tree;
    uint32_t *nodes;
    uint32_t count;
} Heap;

static void heap_insert(Heap *heap, uint32_t node)
{
    uint32_t place = ++heap->count;

    for (; place > 1 && weight_of(heap->tree, heap->nodes[place / 2]) > weight_of(heap->tree, node);
         place /= 2)
        heap->nodes[place] = heap->nodes[place / 2];
    heap->nodes[place] = node;
}

/* The last item takes the place of the top one, and sinks. */
static uint32_t heap_take_top(Heap *heap)
{
    uint32_t top = heap->nodes[1];
    uint32_t last = heap->nodes[heap->count--];
    uint32_t place = 1;

    for (uint32_t child = 2; child <= heap->count; child *= 2) {
        if (child < heap->count && weight_of(heap->tree, heap->nodes[child + 1]) <
                                       weight_of(heap->tree, heap->nodes[child]))
            child++;
        if (weight_of(heap->tree, heap->nodes[child]) >= weight_of(heap->tree, last))
            break;
        heap->nodes[place] = heap->nodes[child];
        place = child;
    }
    heap->nodes[place] = last;
    return top;
}

/* Returns the same tree with its leaves in the order in which the joins take them, which is the
 * order that they are shown in. It frees the tree. */
static huf_tree *number_leaves_as_taken(huf_tree *tree, uint32_t symbol_count)
{
    const huf_node *nodes = huf_tree_node(tree, 0);
    huf_tree *copy = check_allocation(huf_tree_new(symbol_count));

    for (uint32_t join = count_leaves(tree); join < huf_tree_node_count(tree); join++)
        for (const uint32_t *child = nodes[join].child; child < nodes[join].child + 2; child++)
            if (huf_is_leaf(&nodes[*child]))
                huf_tree_add_leaf(copy, nodes[*child].symbol, nodes[*child].weight);
    for (uint32_t join = count_leaves(tree); join < huf_tree_node_count(tree); join++) {
        uint32_t child[2] = {nodes[join].child[0], nodes[join].child[1]};

        for (size_t side = 0; side < 2; side++)
            if (huf_is_leaf(&nodes[child[side]]))
                child[side] = huf_tree_leaf(copy, nodes[child[side]].symbol);
        huf_tree_join(copy, child[0], child[1]);
    }
    huf_tree_set_depths(copy);
    huf_tree_free(tree);
    return copy;
}

huf_tree *rule_heap(const huf_tree *lightest_left, uint32_t symbol_count,
                    const huf_options *options)
{
    huf_tree *tree = tree_of_leaves(lightest_left, symbol_count);
    AUTO_FREE uint32_t *nodes = allocate(count_leaves(lightest_left) + 1, sizeof *nodes);
    Heap heap = {tree, nodes, 0};
    bool is_cancelled = false;

    for (uint32_t symbol = 0; symbol < symbol_count && !is_cancelled; symbol++) {
        if (huf_tree_leaf(tree, symbol) != HUF_NONE)
            heap_insert(&heap, huf_tree_leaf(tree, symbol));
        is_cancelled = loop_is_cancelled(options, symbol);
    }
    if (heap.count < 2 && !is_cancelled)
        return tree;
    while (heap.count > 1 && !is_cancelled) {
        uint32_t left = heap_take_top(&heap);

        heap_insert(&heap, huf_tree_join(tree, left, heap_take_top(&heap)));
        is_cancelled = loop_is_cancelled(options, heap.count);
    }
    if (!is_cancelled)
        return number_leaves_as_taken(tree, symbol_count);
    huf_tree_free(tree);
    return NULL;
}
