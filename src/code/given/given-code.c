#include "code/given/given-code.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/constructions/constructions.h"

/* A draft is the tree of the codes, with its nodes in the order in which the codes lead to them. */
typedef struct {
    uint64_t weight;
    uint32_t symbol;
    uint32_t depth;
    uint32_t left; /* the other children follow it; 0 for a leaf */
} Draft;

/* A node gets all its children at once, so a branch that no code takes ends in a leaf too. Returns
 * the node at which the word ends. */
static Draft *add_code(Draft *nodes, uint32_t *count, unsigned arity, const char *word,
                       uint64_t weight)
{
    Draft *node = nodes;

    for (; *word; node = &nodes[node->left + (unsigned)(*word++ - '0')]) {
        node->weight += weight;
        if (node->left > 0)
            continue;
        node->left = *count;
        for (unsigned digit = 0; digit < arity; digit++)
            nodes[(*count)++] = (Draft){0, HUF_NONE, node->depth + 1, 0};
    }
    node->weight += weight;
    return node;
}

/* Leaves come before joins, and each kind goes lightest first. Among equals the deeper goes first,
 * so that a child comes before a parent of its own weight. */
static int compare_nodes(const void *first, const void *second)
{
    const Draft *a = *(const Draft *const *)first;
    const Draft *b = *(const Draft *const *)second;

    if (!a->left != !b->left)
        return a->left ? 1 : -1;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    return (a->depth != b->depth ? a->depth > b->depth : a < b) ? -1 : 1;
}

/* Adds the nodes of a draft to a tree, and returns the number that each one gets. */
static uint32_t *add_in_order(Tree *tree, const Draft *nodes, uint32_t count)
{
    AUTO_FREE const Draft **order = allocate(count, sizeof(const Draft *));
    uint32_t *numbers = allocate(count, sizeof *numbers);

    for (uint32_t i = 0; i < count; i++)
        order[i] = &nodes[i];
    qsort(order, count, sizeof(const Draft *), compare_nodes);
    for (const Draft **node = order; node < order + count; node++) {
        uint32_t number = (*node)->left ? tree_join(tree, &numbers[(*node)->left], tree->arity)
                                        : tree_add_leaf(tree, (*node)->symbol, (*node)->weight);

        /* A code that starts another has its symbol on an inner node. */
        tree->nodes[number].symbol = (*node)->symbol;
        tree->nodes[number].symbols_below += (*node)->left && (*node)->symbol != HUF_NONE;
        numbers[*node - nodes] = number;
    }
    return numbers;
}

Tree *tree_of_proposal(const Proposal *proposal)
{
    const Code *code = proposal->code;
    unsigned arity = code->conventions.arity;
    size_t bit_count = proposal_count_bits(proposal);
    AUTO_FREE Draft *nodes = allocate(arity * bit_count + 1, sizeof *nodes);
    AUTO_FREE Draft **ends = allocate(proposal->count, sizeof(Draft *));
    uint32_t count = 1;

    nodes[0].symbol = HUF_NONE;
    for (uint32_t rank = 0; rank < proposal->count; rank++) {
        const char *word = proposal->codes[rank];
        bool is_lone_leaf = bit_count == 1 && *word == '0';

        if (!*word)
            continue;
        ends[rank] =
            add_code(nodes, &count, arity, is_lone_leaf ? "" : word, code->ranked[rank]->weight);
        if (ends[rank]->symbol == HUF_NONE)
            ends[rank]->symbol = (uint32_t)(code->ranked[rank] - code->weights->symbols);
    }

    Tree *tree = tree_new(code->weights->symbol_count, count);
    tree->arity = arity;

    AUTO_FREE uint32_t *numbers = add_in_order(tree, nodes, count);
    for (uint32_t rank = 0; rank < proposal->count; rank++)
        if (ends[rank])
            tree->leaves[code->ranked[rank] - code->weights->symbols] = numbers[ends[rank] - nodes];
    return tree_finish(tree);
}

bool huffman_can_build(const Proposal *proposal)
{
    if (proposal->verdict != VERDICT_OPTIMAL || !weights_are_known(proposal->code->weights))
        return proposal->verdict == VERDICT_OPTIMAL;

    AUTO_SHARED Tree *tree = tree_of_proposal(proposal);
    return tree_joins_lightest(tree);
}

Problem *given_code_check(const Proposal *proposal)
{
    const Symbol **ranked = proposal->code->ranked;
    const uint32_t *pair = proposal->prefix_pair;

    if (proposal->verdict == VERDICT_INCOMPLETE)
        return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = ranked[pair[0]]->label);
    if (proposal->verdict == VERDICT_NOT_PREFIX)
        return problem_new(PROBLEM_CODE_NOT_PREFIX, .subject = ranked[pair[0]]->label);
    if (large_count_exceeds(proposal->bits, UINT64_MAX))
        return problem_new(PROBLEM_WEIGHTS_TOO_LARGE);
    return NULL;
}

Code *given_code_new(const Proposal *proposal, Problem **problem)
{
    *problem = given_code_check(proposal);
    if (*problem)
        return NULL;

    AUTO_SHARED Tree *tree = tree_of_proposal(proposal);
    Code *code = code_new(proposal->code->weights, &given_rule, proposal->code->conventions, tree,
                          NULL, problem);
    if (code && code->bits > code->optimal_bits)
        append_sentence(
            &code->notice,
            copy_string(
                _("The given code is not optimal: Huffman’s algorithm builds a shorter one.")));
    return code;
}

bool code_can_be_given(const Code *code)
{
    return code->listed_count <= MAX_PROPOSED_SYMBOLS && code->tree->height <= MAX_PROPOSED_LENGTH;
}
