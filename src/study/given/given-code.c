#include "code/given/given-code.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/sort.h"
#include "huf/huf-internal.h"

#include <string.h>

/* A draft is the tree of the codes, with its nodes in the order in which the codes lead to them:
 * the root first, and every parent before its children. */
typedef struct {
    huf_node *nodes;
    uint32_t count;
} Draft;

static uint32_t add_node(Draft *draft, uint32_t parent)
{
    draft->nodes[draft->count] = (huf_node){
        .symbol = HUF_NONE,
        .parent = parent,
        .child = {HUF_NONE, HUF_NONE},
        .depth = parent == HUF_NONE ? 0 : draft->nodes[parent].depth + 1,
    };
    return draft->count++;
}

/* A node gets both of its children at once, so a branch that no code takes ends in a leaf too. */
static void add_code(Draft *draft, const char *code, uint32_t symbol, uint64_t weight)
{
    huf_node *node = &draft->nodes[0];

    for (; *code; code++) {
        for (size_t side = 0; side < 2; side++)
            if (node->child[side] == HUF_NONE)
                node->child[side] = add_node(draft, (uint32_t)(node - draft->nodes));
        node->weight += weight;
        node = &draft->nodes[node->child[*code == '1']];
    }
    node->weight = weight;
    node->symbol = symbol;
}

static Draft draft_of(const Proposal *proposal)
{
    const Analysis *analysis = proposal->analysis;
    size_t bit_count = 0;

    for (uint32_t rank = 0; rank < proposal->count; rank++)
        bit_count += strlen(proposal->codes[rank]);

    Draft draft = {allocate(2 * bit_count + 1, sizeof(huf_node)), 0};
    add_node(&draft, HUF_NONE);
    for (uint32_t rank = 0; rank < proposal->count; rank++) {
        const Symbol *symbol = analysis->ranked[rank];
        const char *code = proposal->codes[rank];
        bool is_lone_leaf = bit_count == 1 && *code == '0';

        if (*code)
            add_code(&draft, is_lone_leaf ? "" : code, (uint32_t)(symbol - analysis->symbols),
                     symbol->weight);
    }
    return draft;
}

/* Leaves come before joins, and each kind goes lightest first. Among equals the deeper goes first,
 * so that a child comes before a parent of its own weight. */
static int compare_nodes(const void *first, const void *second, void *context)
{
    const huf_node *nodes = context;
    const huf_node *a = &nodes[*(const uint32_t *)first];
    const huf_node *b = &nodes[*(const uint32_t *)second];

    if (huf_is_leaf(a) != huf_is_leaf(b))
        return huf_is_leaf(a) ? -1 : 1;
    if (a->weight != b->weight)
        return a->weight < b->weight ? -1 : 1;
    if (a->depth != b->depth)
        return a->depth > b->depth ? -1 : 1;
    return a < b ? -1 : 1;
}

static huf_tree *build_tree(const Proposal *proposal)
{
    Draft draft = draft_of(proposal);
    AUTO_FREE uint32_t *order = allocate(draft.count, sizeof *order);
    AUTO_FREE uint32_t *numbers = allocate(draft.count, sizeof *numbers);
    huf_tree *tree = check_allocation(huf_tree_new(proposal->analysis->symbol_count + draft.count));

    for (uint32_t i = 0; i < draft.count; i++)
        order[i] = i;
    sort_array(order, draft.count, sizeof *order, compare_nodes, draft.nodes, NULL);
    for (uint32_t i = 0; i < draft.count; i++) {
        const huf_node *node = &draft.nodes[order[i]];

        numbers[order[i]] = huf_is_leaf(node) ? huf_tree_add_leaf(tree, node->symbol, node->weight)
                                              : huf_tree_join(tree, numbers[node->child[0]],
                                                              numbers[node->child[1]]);
    }
    huf_tree_set_depths(tree);
    free(draft.nodes);
    return tree;
}

/* Says whether no join takes a root that is lighter than one which an earlier join took. Gallager
 * called this the sibling property: the nodes, in order of weight, come in pairs of siblings. */
static bool joins_lightest(const huf_tree *tree)
{
    const huf_node *nodes = huf_tree_node(tree, 0);
    uint64_t heaviest_taken = 0;

    for (uint32_t join = count_leaves(tree); join < huf_tree_node_count(tree); join++) {
        uint64_t left = nodes[nodes[join].child[0]].weight;
        uint64_t right = nodes[nodes[join].child[1]].weight;

        if (left < heaviest_taken || right < heaviest_taken)
            return false;
        heaviest_taken = left > right ? left : right;
    }
    return true;
}

bool huffman_can_build(const Proposal *proposal)
{
    if (proposal->verdict != VERDICT_OPTIMAL)
        return false;

    huf_tree *tree = build_tree(proposal);
    bool can_build = joins_lightest(tree);
    huf_tree_free(tree);
    return can_build;
}

Problem *given_code_check(const Proposal *proposal)
{
    const Symbol **ranked = proposal->analysis->ranked;
    const uint32_t *pair = proposal->prefix_pair;

    if (proposal->verdict == VERDICT_INCOMPLETE)
        return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = ranked[pair[0]]->label);
    if (proposal->verdict == VERDICT_NOT_PREFIX)
        return problem_new(PROBLEM_CODE_NOT_PREFIX, .subject = ranked[pair[0]]->label);
    if (large_count_exceeds(proposal->bits, UINT64_MAX))
        return problem_new(PROBLEM_WEIGHTS_TOO_LARGE);
    return NULL;
}

static Problem *read_and_check(Proposal *proposal, const char *codes, const TypedTable *weights)
{
    Problem *problem =
        codes ? proposal_read(proposal, codes) : proposal_read_column(proposal, weights);

    proposal_judge(proposal);
    return problem ? problem : given_code_check(proposal);
}

Problem *given_code_apply(Analysis *analysis, const char *codes, const TypedTable *weights)
{
    if (analysis->distinct == 0)
        return NULL;
    if (!codes && !weights)
        return problem_new(PROBLEM_NO_GIVEN_CODE);

    Problem *problem = NULL;
    Proposal *proposal = proposal_new(analysis, &problem);
    if (proposal)
        problem = read_and_check(proposal, codes, weights);
    if (proposal && !problem)
        analysis_use_given_tree(analysis, build_tree(proposal), huffman_can_build(proposal));
    if (!problem && analysis->bits > analysis->optimal_bits)
        analysis_add_notice(
            analysis,
            copy_string(
                _("The given code is not optimal: Huffman’s algorithm builds a shorter one.")));
    proposal_free(proposal);
    return problem;
}

bool code_can_be_given(const Analysis *analysis)
{
    return analysis->listed_count <= MAX_PROPOSED_SYMBOLS &&
           analysis->height <= MAX_PROPOSED_LENGTH;
}

char *given_code_with_swap(const Analysis *analysis, uint32_t node)
{
    AUTO_PROBLEM *problem = NULL;
    Proposal *proposal = proposal_new(analysis, &problem);

    proposal_copy_codes(proposal);
    for (uint32_t rank = 0; rank < proposal->count; rank++) {
        if (analysis_is_in_subtree(analysis, analysis->ranked[rank]->leaf, node)) {
            char *bit = &proposal->codes[rank][analysis_node(analysis, node)->depth];

            *bit = *bit == '0' ? '1' : '0';
        }
    }

    char *table = proposal_write(proposal);
    proposal_free(proposal);
    return table;
}
