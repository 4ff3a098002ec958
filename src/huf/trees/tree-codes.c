/* Answers questions about a finished tree: its nodes, its codes and their cost in bits. */
#include "huf/trees/tree.h"

#include <math.h>

uint32_t huf_tree_node_count(const huf_tree *tree)
{
    return tree->node_count;
}

const huf_node *huf_tree_node(const huf_tree *tree, uint32_t node)
{
    return node < tree->node_count ? &tree->nodes[node] : NULL;
}

uint32_t huf_tree_leaf(const huf_tree *tree, uint32_t symbol)
{
    return symbol < tree->symbol_count ? tree->leaves[symbol] : HUF_NONE;
}

/* A lone leaf has depth 0, but its code still takes one bit. */
static uint32_t code_length(const huf_tree *tree, uint32_t node)
{
    return tree->node_count == 1 ? 1 : tree->nodes[node].depth;
}

size_t huf_tree_code(const huf_tree *tree, uint32_t node, char *code, size_t capacity)
{
    size_t length = node < tree->node_count ? code_length(tree, node) : 0;
    if (capacity <= length)
        return length;

    /* Climbing to the root meets the bits last to first. */
    code[length] = '\0';
    for (size_t i = length; i-- > 0;) {
        uint32_t parent = tree->nodes[node].parent;
        code[i] = parent != HUF_NONE && tree->nodes[parent].child[1] == node ? '1' : '0';
        node = parent;
    }
    return length;
}

uint32_t huf_tree_height(const huf_tree *tree)
{
    uint32_t height = 0;

    for (uint32_t i = 0; i < tree->node_count; i++)
        if (code_length(tree, i) > height)
            height = code_length(tree, i);
    return height;
}

uint64_t huf_tree_bits(const huf_tree *tree)
{
    uint64_t bits = 0;

    for (uint32_t i = 0; i < tree->node_count; i++)
        if (huf_is_leaf(&tree->nodes[i]))
            bits += tree->nodes[i].weight * code_length(tree, i);
    return bits;
}

static double total_weight(const huf_tree *tree)
{
    return tree->node_count > 0 ? (double)tree->nodes[huf_tree_root(tree)].weight : 0;
}

double huf_tree_mean_length(const huf_tree *tree)
{
    double total = total_weight(tree);

    return total > 0 ? (double)huf_tree_bits(tree) / total : 0;
}

double huf_tree_entropy(const huf_tree *tree)
{
    double total = total_weight(tree);
    double entropy = 0;

    for (uint32_t i = 0; i < tree->node_count; i++) {
        const huf_node *node = &tree->nodes[i];
        if (huf_is_leaf(node) && node->weight > 0) {
            double probability = (double)node->weight / total;
            entropy -= probability * log2(probability);
        }
    }
    return entropy;
}

static void list_codes_below(const huf_tree *tree, uint32_t index, uint64_t code, uint64_t *codes,
                             uint8_t *lengths)
{
    const huf_node *node = &tree->nodes[index];
    if (huf_is_leaf(node)) {
        codes[node->symbol] = code;
        lengths[node->symbol] = (uint8_t)node->depth;
        return;
    }
    list_codes_below(tree, node->child[0], code << 1, codes, lengths);
    list_codes_below(tree, node->child[1], code << 1 | 1, codes, lengths);
}

void huf_tree_list_codes(const huf_tree *tree, uint64_t *codes, uint8_t *lengths)
{
    list_codes_below(tree, huf_tree_root(tree), 0, codes, lengths);
}
