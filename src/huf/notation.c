#include "notation.h"

#include "tree.h"

uint64_t huf_notation_bits(const huf_tree *tree)
{
    uint64_t leaf_count = (tree->node_count + 1) / 2;

    return tree->node_count + 8 * leaf_count;
}

static void write_node(const huf_tree *tree, uint32_t index, huf_bit_writer *writer)
{
    const huf_node *node = &tree->nodes[index];

    if (huf_is_leaf(node)) {
        huf_put_bit(writer, 1);
        huf_put_bits(writer, node->symbol, 8);
    } else {
        huf_put_bit(writer, 0);
        write_node(tree, node->child[0], writer);
        write_node(tree, node->child[1], writer);
    }
}

void huf_notation_write(const huf_tree *tree, huf_bit_writer *writer)
{
    write_node(tree, huf_tree_root(tree), writer);
}

static huf_status read_leaf(huf_bit_reader *reader, huf_tree *tree)
{
    if (huf_bits_left(reader) < 8)
        return HUF_ERROR_TREE_CUT;

    uint32_t byte = huf_get_bits(reader, 8);
    if (tree->leaves[byte] != HUF_NONE)
        return HUF_ERROR_TREE_DUPLICATE;
    huf_tree_add_leaf(tree, byte, 0);
    return HUF_OK;
}

/* On success, the node that was read is the tree's last. Since no byte is accepted twice, the
 * tree cannot outgrow its 256 leaves. */
static huf_status read_node(huf_bit_reader *reader, huf_tree *tree, unsigned depth)
{
    if (huf_bits_left(reader) == 0)
        return HUF_ERROR_TREE_CUT;
    if (huf_get_bit(reader) == 1)
        return read_leaf(reader, tree);
    if (depth == HUF_MAX_DEPTH)
        return HUF_ERROR_TREE_TOO_DEEP;

    uint32_t children[2];
    for (size_t side = 0; side < 2; side++) {
        huf_status status = read_node(reader, tree, depth + 1);
        if (status != HUF_OK)
            return status;
        children[side] = huf_tree_root(tree);
    }
    huf_tree_join(tree, children[0], children[1]);
    return HUF_OK;
}

huf_status huf_notation_read(huf_bit_reader *reader, huf_tree **tree)
{
    *tree = huf_tree_new(256);
    if (!*tree)
        return HUF_ERROR_MEMORY;

    huf_status status = read_node(reader, *tree, 0);
    if (status != HUF_OK) {
        huf_tree_free(*tree);
        *tree = NULL;
        return status;
    }
    huf_tree_set_depths(*tree);
    return HUF_OK;
}
