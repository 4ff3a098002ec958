#include "huf/trees/notation.h"

#include "huf/trees/tree.h"

size_t huf_notation_bits(size_t leaf_count, huf_alphabet alphabet)
{
    return leaf_count > 0 ? 2 * leaf_count - 1 + alphabet.width * leaf_count : 0;
}

static void write_node(const huf_tree *tree, uint32_t index, huf_alphabet alphabet,
                       huf_bit_writer *writer)
{
    const huf_node *node = &tree->nodes[index];

    if (huf_is_leaf(node)) {
        huf_put_bit(writer, 1);
        huf_put_bits(writer, alphabet.values ? alphabet.values[node->symbol] : node->symbol,
                     alphabet.width);
    } else {
        huf_put_bit(writer, 0);
        write_node(tree, node->child[0], alphabet, writer);
        write_node(tree, node->child[1], alphabet, writer);
    }
}

void huf_notation_write(const huf_tree *tree, huf_alphabet alphabet, huf_bit_writer *writer)
{
    write_node(tree, huf_tree_root(tree), alphabet, writer);
}

typedef struct {
    huf_bit_reader *bits;
    huf_alphabet alphabet;
    const huf_node_listener *listener;
    huf_tree *tree;
    uint32_t leaf_count;
} tree_reader;

static void tell_listener(const tree_reader *in, uint32_t value)
{
    if (in->listener)
        in->listener->on_node(in->listener->context, value);
}

static huf_status read_leaf(tree_reader *in)
{
    if (huf_bits_left(in->bits) < in->alphabet.width)
        return HUF_ERROR_TREE_CUT;

    uint32_t value = huf_get_bits(in->bits, in->alphabet.width);
    uint32_t symbol = in->alphabet.values ? in->leaf_count++ : value;
    tell_listener(in, value);
    if (symbol >= in->tree->symbol_count || in->tree->leaves[symbol] != HUF_NONE)
        return HUF_ERROR_TREE_DUPLICATE;
    if (in->alphabet.values)
        in->alphabet.values[symbol] = value;
    huf_tree_add_leaf(in->tree, symbol, 0);
    return HUF_OK;
}

/* On success, the node that was read is the tree's last. Since no symbol is accepted twice, the
 * tree cannot outgrow its array of nodes. */
static huf_status read_node(tree_reader *in, unsigned depth)
{
    if (huf_bits_left(in->bits) == 0)
        return HUF_ERROR_TREE_CUT;
    if (huf_get_bit(in->bits) == 1)
        return read_leaf(in);
    if (depth == HUF_MAX_DEPTH)
        return HUF_ERROR_TREE_TOO_DEEP;

    uint32_t children[2];
    tell_listener(in, HUF_NONE);
    for (size_t side = 0; side < 2; side++) {
        huf_status status = read_node(in, depth + 1);
        if (status != HUF_OK)
            return status;
        children[side] = huf_tree_root(in->tree);
    }
    huf_tree_join(in->tree, children[0], children[1]);
    return HUF_OK;
}

huf_status huf_notation_read(huf_bit_reader *reader, huf_alphabet alphabet,
                             const huf_node_listener *listener, huf_tree **tree)
{
    *tree = huf_tree_new(alphabet.max_leaves);
    if (!*tree)
        return HUF_ERROR_MEMORY;

    huf_status status = read_node(&(tree_reader){reader, alphabet, listener, *tree, 0}, 0);
    if (status != HUF_OK) {
        huf_tree_free(*tree);
        *tree = NULL;
        return status;
    }
    huf_tree_set_depths(*tree);
    return HUF_OK;
}
