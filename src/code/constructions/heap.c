/* This rule builds what a program does that keeps its roots in a binary heap. */
#include "code/constructions/constructions.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"

/* A binary heap is an array in which no item is lighter than its parent, the item at half its
 * place. The places start from 1. Only weights are compared, so ties are settled by where items
 * stand. */
typedef struct {
    const Tree *tree;
    uint32_t *nodes;
    uint32_t count;
} Heap;

static uint64_t weight_of(const Heap *heap, uint32_t node)
{
    return heap->tree->nodes[node].weight;
}

static void heap_insert(Heap *heap, uint32_t node)
{
    uint32_t place = ++heap->count;

    for (; place > 1 && weight_of(heap, heap->nodes[place / 2]) > weight_of(heap, node); place /= 2)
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
        if (child < heap->count &&
            weight_of(heap, heap->nodes[child + 1]) < weight_of(heap, heap->nodes[child]))
            child++;
        if (weight_of(heap, heap->nodes[child]) >= weight_of(heap, last))
            break;
        heap->nodes[place] = heap->nodes[child];
        place = child;
    }
    heap->nodes[place] = last;
    return top;
}

/* Returns the same tree with its leaves in the order in which the joins take them, which is the
 * order that they are shown in. */
static Tree *number_leaves_as_taken(const Tree *tree)
{
    const Node *nodes = tree->nodes;
    Tree *copy = tree_new(tree->symbol_count, tree->leaf_count);
    AUTO_FREE uint32_t *numbers = allocate(tree->leaf_count, sizeof *numbers);

    copy->arity = tree->arity;
    for (uint32_t join = tree->leaf_count; join < tree->node_count; join++)
        FOR_EACH_CHILD (child, tree, join)
            if (node_is_leaf(&nodes[child]))
                numbers[child] = tree_add_leaf(copy, nodes[child].symbol, nodes[child].weight);
    for (uint32_t join = tree->leaf_count; join < tree->node_count; join++) {
        uint32_t children[MAX_CHILDREN] = {0};

        FOR_EACH_CHILD (child, tree, join)
            children[nodes[child].digit] = node_is_leaf(&nodes[child]) ? numbers[child] : child;
        tree_join(copy, children, tree->arity);
    }
    return tree_finish(copy);
}

static Tree *make_joins(const ConstructionInput *input)
{
    if (input->huffman->leaf_count < 2)
        return take_huffman_tree(input);

    AUTO_SHARED Tree *tree = tree_of_leaves(input->huffman);
    AUTO_FREE uint32_t *nodes = allocate(tree->leaf_count + 1, sizeof *nodes);
    Heap heap = {tree, nodes, 0};
    for (uint32_t unused = 0; tree->nodes[unused].weight == 0; unused++)
        heap_insert(&heap, unused);
    for (uint32_t symbol = 0; symbol < tree->symbol_count; symbol++) {
        if (tree->leaves[symbol] != HUF_NONE)
            heap_insert(&heap, tree->leaves[symbol]);
        if (loop_is_cancelled(input->options, symbol))
            return NULL;
    }
    while (heap.count > 1) {
        uint32_t children[MAX_CHILDREN] = {0};

        for (uint32_t i = 0; i < tree->arity; i++)
            children[i] = heap_take_top(&heap);
        heap_insert(&heap, tree_join(tree, children, tree->arity));
        if (loop_is_cancelled(input->options, tree->node_count))
            return NULL;
    }
    return number_leaves_as_taken(tree);
}

const Construction heap_rule = {
    .name = "heap",
    /* Translators: the name of a tie rule, after the data structure, a binary heap. */
    .title = N_("Heap"),
    .explanation = N_("What a program with a binary heap builds, as in Sedgewick’s textbook."),
    .instructions =
        N_("Insert the leaves into a binary heap, in the order of the table. Take the "
           "roots to join, the first on the left, and insert their parent. An item moves only "
           "past a strictly heavier or lighter one, and sinks to the left on a tie."),
    .make_joins = make_joins,
    .steps = &huffman_steps,
};
