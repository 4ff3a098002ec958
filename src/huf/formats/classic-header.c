/* Handles the header of a classic file, and what the byte counts alone decide: the tree and the
 * size of the file. */
#include "huf/formats/classic.h"

#include "huf/trees/notation.h"
#include "huf/trees/tree.h"

/* A lone byte gets a second, unused leaf, because students' decoders expect two at least. */
huf_status huf_classic_tree(const uint64_t counts[256], huf_tree **tree)
{
    huf_status status = huf_tree_build(counts, 256, tree);
    if (status != HUF_OK || (*tree)->node_count != 1)
        return status;

    huf_node leaf = (*tree)->nodes[0];
    huf_tree_free(*tree);
    *tree = huf_tree_for_lone_byte(leaf.symbol, leaf.weight, 0);
    return *tree ? HUF_OK : HUF_ERROR_MEMORY;
}

size_t huf_classic_header_bits(const huf_tree *tree)
{
    return HUF_PADDING_COUNT_BITS +
           huf_notation_bits((tree->node_count + 1) / 2, HUF_BYTE_ALPHABET);
}

/* Returns the bits of the header, plus those of the codes that do not fill a byte. The whole bytes
 * of the codes are left out, because the total number of bits may not fit in 64. */
static uint64_t header_and_spare_bits(const huf_tree *tree)
{
    return huf_classic_header_bits(tree) + huf_tree_bits(tree) % 8;
}

void huf_classic_write_header(const huf_tree *tree, huf_bit_writer *writer)
{
    huf_put_bits(writer, (unsigned)(-header_and_spare_bits(tree) % 8), HUF_PADDING_COUNT_BITS);
    huf_notation_write(tree, HUF_BYTE_ALPHABET, writer);
}

huf_status huf_classic_read_tree(const uint8_t *file, size_t bit_count,
                                 const huf_node_listener *listener, huf_tree **tree)
{
    huf_bit_reader reader = {file, HUF_PADDING_COUNT_BITS, bit_count};

    return huf_notation_read(&reader, HUF_BYTE_ALPHABET, listener, tree);
}

huf_status huf_classic_size(const uint64_t counts[256], uint64_t *size)
{
    if (!size)
        return HUF_ERROR_ARGUMENT;

    huf_tree *tree = NULL;
    huf_status status = huf_classic_tree(counts, &tree);
    *size = status == HUF_OK && tree->node_count > 0
                ? huf_tree_bits(tree) / 8 + (header_and_spare_bits(tree) + 7) / 8
                : 0;
    huf_tree_free(tree);
    return status;
}
