/* Writes a whole classic file in memory, the plain way: the header, then the code of each byte.
 * classic-write.c gives the same bytes from a stream, on several threads. */
#include "huf/formats/classic.h"

#include <stdlib.h>

uint8_t *huf_classic_encode(const huf_tree *tree, const uint8_t *bytes, size_t size,
                            size_t *bit_count)
{
    size_t length = huf_classic_header_bits(tree);

    for (size_t i = 0; i < size; i++)
        length += huf_tree_code(tree, huf_tree_leaf(tree, bytes[i]), NULL, 0);

    huf_bit_writer writer = {malloc(length / 8 + 1), 0};
    if (writer.bytes) {
        huf_classic_write_header(tree, &writer);
        huf_plain_encode(&(huf_codebook){.tree = tree}, bytes, size, &writer);
    }
    *bit_count = writer.position;
    return writer.bytes;
}
