/* This is the textbook coder, which follows the tree one bit at a time. Read it before the
 * others. */
#include "huf/coders/coder.h"
#include "huf/trees/tree.h"

/* A node's code is its parent's code, then 0 for a left child or 1 for a right one. */
static void put_code(const huf_tree *tree, uint32_t node, huf_bit_writer *writer)
{
    uint32_t parent = tree->nodes[node].parent;
    if (parent == HUF_NONE)
        return;

    put_code(tree, parent, writer);
    huf_put_bit(writer, tree->nodes[parent].child[1] == node);
}

void huf_plain_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer)
{
    for (size_t i = 0; i < size; i++) {
        uint32_t leaf = book->tree->leaves[bytes[i]];
        if (leaf != HUF_NONE)
            put_code(book->tree, leaf, writer);
    }
}

/* Each bit leads down one edge. A leaf gives a byte, and the next code starts from the root. */
size_t huf_plain_decode(huf_decoding_table *table, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity)
{
    const huf_node *nodes = table->book.tree->nodes;
    const huf_node *root = &nodes[huf_tree_root(table->book.tree)];
    size_t size = 0;

    while (size < capacity) {
        const huf_node *node = root;
        while (!huf_is_leaf(node) && huf_bits_left(reader) > 0)
            node = &nodes[node->child[huf_get_bit(reader)]];

        if (!huf_is_leaf(node)) {
            reader->position -= node->depth; /* the rest of this code is yet to come */
            break;
        }
        bytes[size++] = (uint8_t)node->symbol;
    }
    return size;
}

const huf_coder huf_plain_coder = {
    .name = "plain",
    .encode = huf_plain_encode,
    .decode = huf_plain_decode,
};
