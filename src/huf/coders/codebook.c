/* Fills the look-up tables of a codebook from its tree. */
#include "huf/coders/coder.h"
#include "huf/trees/tree.h"

#include <endian.h>
#include <string.h>

static void list_codes(huf_codebook *book, uint32_t index, uint64_t code)
{
    const huf_node *node = &book->tree->nodes[index];
    if (!huf_is_leaf(node)) {
        list_codes(book, node->child[0], code << 1);
        list_codes(book, node->child[1], code << 1 | 1);
        return;
    }
    book->codes[node->symbol] = code;
    book->lengths[node->symbol] = (uint8_t)node->depth;
    book->code_bytes[0][node->symbol] = (uint8_t)code;
    book->code_bytes[1][node->symbol] = (uint8_t)(code >> 8);
}

void huf_prepare_encoding(huf_codebook *book, const huf_tree *tree)
{
    book->tree = tree;
    book->max_length = huf_tree_height(tree);
    memset(book->codes, 0, sizeof book->codes);
    memset(book->lengths, 0, sizeof book->lengths);
    memset(book->code_bytes, 0, sizeof book->code_bytes);
    list_codes(book, huf_tree_root(tree), 0);
}

/* This is what a prefix decodes to. It is shared by every entry whose index starts with that
 * prefix. */
typedef struct {
    uint32_t bytes; /* the first byte is in the lowest bits */
    unsigned byte_count;
    unsigned bit_count; /* of the codes of those bytes */
    unsigned prefix_length;
    unsigned prefix;
} partial_entry;

/* Fills every entry that starts with the prefix, which has led to the node `index`. It extends the
 * prefix by 0 and by 1, and goes back to the root after each leaf, as a decoder would. */
static void fill_entries(huf_codebook *book, uint32_t index, partial_entry so_far)
{
    const huf_node *node = &book->tree->nodes[index];

    if (huf_is_leaf(node)) {
        so_far.bytes |= node->symbol << 8 * so_far.byte_count++;
        so_far.bit_count = so_far.prefix_length;
        node = &book->tree->nodes[huf_tree_root(book->tree)];
    }

    if (so_far.prefix_length < HUF_LOOKUP_BITS && so_far.byte_count < sizeof so_far.bytes) {
        so_far.prefix_length++;
        so_far.prefix *= 2;
        fill_entries(book, node->child[0], so_far);
        so_far.prefix++;
        fill_entries(book, node->child[1], so_far);
        return;
    }

    unsigned free_bits = HUF_LOOKUP_BITS - so_far.prefix_length;
    for (unsigned i = so_far.prefix << free_bits; i < (so_far.prefix + 1) << free_bits; i++) {
        book->decoded[i] = so_far.byte_count > 0 ? htole32(so_far.bytes) : index;
        book->bit_counts[i] = (uint8_t)so_far.bit_count;
        book->byte_counts[i] = (uint8_t)so_far.byte_count;
    }
}

void huf_prepare_decoding(huf_codebook *book, const huf_tree *tree)
{
    huf_prepare_encoding(book, tree);
    fill_entries(book, huf_tree_root(tree), (partial_entry){0});
    book->length_divisor = 0;
    for (size_t byte = 0; byte < 256; byte++)
        book->length_divisor =
            (uint32_t)huf_greatest_common_divisor(book->lengths[byte], book->length_divisor);
}
