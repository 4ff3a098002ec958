/* Shannon and Fano's code is built from the root down: the list of the symbols is cut in two parts
 * of about equal weight, and so is each part. It is not always optimal. */
#include "code/constructions/constructions.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "code/huffman.h"

/* A part is a run of the list. The leaves are numbered lightest first, so the list starts at the
 * leaf before `end`, and goes down to `start`. */
typedef struct {
    uint32_t start;
    uint32_t end;
    uint64_t weight;
    uint32_t first_half; /* its place among the parts; the second half follows it */
    uint32_t node;
} Part;

/* The first half takes the next symbol for as long as that brings the two weights closer. */
static void cut(const Tree *tree, const Part *part, Part halves[2])
{
    uint32_t place = part->end - 1;
    uint64_t taken = tree->nodes[place].weight;

    while (place > part->start + 1 && taken < part->weight - taken - tree->nodes[place - 1].weight)
        taken += tree->nodes[--place].weight;
    halves[0] = (Part){place, part->end, .weight = taken};
    halves[1] = (Part){part->start, place, .weight = part->weight - taken};
}

/* The parts are cut in the order in which they were made, which is row by row. They are then joined
 * in the opposite order, so that the first cut is the newest node. */
static Tree *make_joins(const ConstructionInput *input)
{
    AUTO_SHARED Tree *tree = huffman_leaves(input->weights, 2, latest_first, input->options);

    if (!tree)
        return NULL;

    AUTO_FREE Part *parts = allocate(2 * (size_t)tree->leaf_count + 1, sizeof *parts);
    uint32_t count = tree->leaf_count > 0;
    parts[0] = (Part){0, tree->leaf_count, .weight = input->weights->total};
    for (uint32_t i = 0; i < count; i++) {
        if (loop_is_cancelled(input->options, i))
            return NULL;
        if (parts[i].end - parts[i].start > 1) {
            parts[i].first_half = count;
            cut(tree, &parts[i], &parts[count]);
            count += 2;
        }
    }
    for (uint32_t i = count; i-- > 0;) {
        const Part *halves = &parts[parts[i].first_half];

        parts[i].node = parts[i].first_half > 0
                            ? tree_join_two(tree, halves[0].node, halves[1].node)
                            : parts[i].start;
    }
    return shared_ref(tree_finish(tree));
}

const Construction shannon_fano_rule = {
    .name = "shannon-fano",
    .title = N_("Shannon–Fano"),
    .explanation = N_("Not Huffman’s: the sorted list is cut in two parts of about equal weight, "
                      "again and again."),
    .instructions = N_("Sort by decreasing weight, equals as they first appear. Cut the list where "
                       "its two parts are closest in weight, at the earlier place on a tie. The "
                       "first part goes left. Cut each part likewise."),
    .make_joins = make_joins,
    .method = METHOD_CUTS,
    .steps = &cutting_steps,
};
