/* A canonical code keeps only the lengths of Huffman's, so that a file need store nothing else. */
#include "code/constructions/constructions.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"

/* The tree is made from the deepest row up. Each row is its leaves, by symbol, then the parents of
 * the row below. Read from left to right, that hands out the codes in increasing order. Any
 * unused leaves end the deepest row. */
static Tree *make_tree(const ConstructionInput *input)
{
    const Tree *huffman = input->huffman;
    AUTO_SHARED Tree *tree = tree_of_leaves(huffman);
    AUTO_FREE uint32_t *row = allocate(huffman->leaf_count, sizeof *row);
    uint32_t first_parent = tree->node_count;

    for (uint32_t depth = huffman->height; depth > 0; depth--) {
        uint32_t width = 0;

        if (work_is_cancelled(input->options))
            return NULL;
        for (uint32_t symbol = 0; symbol < huffman->symbol_count; symbol++) {
            uint32_t leaf = huffman->leaves[symbol];

            if (leaf != HUF_NONE && huffman->nodes[leaf].depth == depth)
                row[width++] = leaf;
        }
        for (uint32_t leaf = 0; depth == huffman->height && tree->nodes[leaf].weight == 0; leaf++)
            row[width++] = leaf;
        while (first_parent < tree->node_count)
            row[width++] = first_parent++;
        for (uint32_t i = 0; i < width; i += tree->arity)
            tree_join(tree, &row[i], tree->arity);
    }
    return shared_ref(tree_finish(tree));
}

const Construction canonical_rule = {
    .name = "canonical",
    /* Translators: the name of a tie rule, which gives the canonical Huffman code. */
    .title = N_("Canonical"),
    .explanation = N_(
        "The same lengths as Lightest Left, with the codes handed out by length, then by symbol."),
    .instructions = N_("Keep only the lengths: on a tie, take first the leaves, in the order of "
                       "the table, then the oldest node. Then hand out the codes from left to "
                       "right, by length and in the order of the table."),
    .last_step = N_("Keep each length, and hand out the codes in order:"),
    .make_joins = take_huffman_tree,
    .make_tree = make_tree,
    .steps = &huffman_steps,
};
