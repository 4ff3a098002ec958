/* Two rules keep the roots in one list, in decreasing order, and join the last two. They differ in
 * where a new node goes among its equals. Rather than insert into such a list, both take their
 * roots from the two queues of code/huffman.h. */
#include "code/constructions/constructions.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "code/huffman.h"

typedef struct {
    RootQueues queues;
    uint32_t *stack; /* for Heaviest Left: the inner roots of the lowest weight */
    uint32_t stack_size;
} Roots;

/* A new node goes after its equals, so inner nodes of equal weight are taken newest first. */
static uint32_t take_newest(Roots *roots)
{
    RootQueues *queues = &roots->queues;
    const Tree *tree = queues->tree;

    while (queues->next_inner < tree->node_count &&
           (roots->stack_size == 0 ||
            tree->nodes[queues->next_inner].weight == tree->nodes[roots->stack[0]].weight))
        roots->stack[roots->stack_size++] = queues->next_inner++;
    if (roots->stack_size == 0 ||
        (queues->next_leaf < tree->leaf_count &&
         tree->nodes[queues->next_leaf].weight < tree->nodes[roots->stack[0]].weight))
        return queues->next_leaf++;
    return roots->stack[--roots->stack_size];
}

static uint32_t take_oldest(Roots *roots)
{
    return huffman_take_lightest(&roots->queues);
}

static Tree *join_last(const ConstructionInput *input, uint32_t (*take_last)(Roots *roots))
{
    AUTO_SHARED Tree *tree =
        huffman_leaves(input->weights, input->huffman->arity, latest_first, input->options);

    if (!tree)
        return NULL;

    AUTO_FREE uint32_t *stack = allocate(tree->leaf_count, sizeof *stack);
    Roots roots = {{tree, 0, tree->leaf_count}, stack, 0};
    for (uint32_t remaining = tree->leaf_count; remaining > 1; remaining -= tree->arity - 1) {
        uint32_t children[MAX_CHILDREN] = {0};

        for (uint32_t i = tree->arity; i-- > 0;)
            children[i] = take_last(&roots);
        tree_join(tree, children, tree->arity);
        if (loop_is_cancelled(input->options, tree->node_count))
            return NULL;
    }
    return shared_ref(tree_finish(tree));
}

static Tree *join_heaviest_left(const ConstructionInput *input)
{
    return join_last(input, take_newest);
}

static Tree *join_minimum_variance(const ConstructionInput *input)
{
    return join_last(input, take_oldest);
}

const Construction heaviest_left_rule = {
    .name = "heaviest-left",
    /* Translators: the name of a tie rule, by which the heavier root goes to the left. */
    .title = N_("Heaviest Left"),
    .explanation = N_("The roots stay in decreasing order, a new node after its equals, and the "
                      "last ones are joined."),
    .instructions = N_("Keep the roots in decreasing order, equal leaves as they first appear and "
                       "a new node after its equals. Join the last ones."),
    .make_joins = join_heaviest_left,
    .root_order = ROOTS_DECREASING_NEW_LAST,
    .steps = &huffman_steps,
};

const Construction minimum_variance_rule = {
    .name = "minimum-variance",
    /* Translators: the name of a tie rule, by which the lengths of the codes differ least. */
    .title = N_("Minimum Variance"),
    .explanation =
        N_("As Heaviest Left, but a new node goes before its equals, as in Sayood’s textbook."),
    .instructions = N_("Keep the roots in decreasing order, equal leaves as they first appear and "
                       "a new node before its equals. Join the last ones."),
    .make_joins = join_minimum_variance,
    .root_order = ROOTS_DECREASING_NEW_FIRST,
    .steps = &huffman_steps,
};
