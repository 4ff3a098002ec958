#include "sources/courses/own-file.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

static bool subtrees_are_equal(const huf_tree *a, uint32_t a_index, const huf_tree *b,
                               uint32_t b_index)
{
    const huf_node *a_node = huf_tree_node(a, a_index);
    const huf_node *b_node = huf_tree_node(b, b_index);

    if (huf_is_leaf(a_node) || huf_is_leaf(b_node))
        return a_node->symbol == b_node->symbol;
    return subtrees_are_equal(a, a_node->child[0], b, b_node->child[0]) &&
           subtrees_are_equal(a, a_node->child[1], b, b_node->child[1]);
}

/* The tree and the contents fix every other bit of a classic file, so it need not be written again
 * to be compared. The size rules out a lone leaf, which is read as a tree of two. */
bool is_own_file(const huf_report *report, const huf_tree *tree)
{
    if (report->method != HUF_METHOD_CLASSIC || report->output_size == 0)
        return true;

    uint64_t counts[256] = {0};
    for (uint32_t byte = 0; byte < 256; byte++)
        if (huf_tree_leaf(tree, byte) != HUF_NONE)
            counts[byte] = huf_tree_node(tree, huf_tree_leaf(tree, byte))->weight;

    uint64_t own_size = 0;
    if (huf_classic_size(counts, &own_size) != HUF_OK || own_size != report->input_size)
        return false;

    huf_tree *own = NULL;
    huf_classic_tree(counts, &own);

    bool is_own = subtrees_are_equal(tree, huf_tree_node_count(tree) - 1, check_allocation(own),
                                     huf_tree_node_count(own) - 1);
    huf_tree_free(own);
    return is_own;
}
