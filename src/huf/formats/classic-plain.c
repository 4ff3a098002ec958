/* Writes a whole classic file in memory, the plain way: the header, then the code of each byte.
 * classic-write.c gives the same bytes from a stream, on several threads. */
#include "huf/formats/classic.h"

#include <stdlib.h>

/* The plain coder takes a few milliseconds for this many bytes. */
#define PIECE_SIZE ((size_t)64 * 1024)

static size_t count_bits(const huf_tree *tree, const uint8_t *bytes, size_t size)
{
    uint64_t counts[256] = {0};
    size_t bits = huf_classic_header_bits(tree);

    huf_count_bytes(bytes, size, counts);
    for (uint32_t byte = 0; byte < 256; byte++)
        bits += (size_t)counts[byte] * huf_tree_code(tree, huf_tree_leaf(tree, byte), NULL, 0);
    return bits;
}

uint8_t *huf_classic_encode(const huf_tree *tree, const uint8_t *bytes, size_t size,
                            const huf_options *options, size_t *bit_count)
{
    huf_bit_writer writer = {malloc(count_bits(tree, bytes, size) / 8 + 1), 0};
    if (!writer.bytes)
        return NULL;

    huf_classic_write_header(tree, &writer);
    for (size_t done = 0; done < size; done += PIECE_SIZE) {
        if (options && options->cancelled && options->cancelled(options->context))
            break;
        huf_plain_encode(&(huf_codebook){.tree = tree}, bytes + done,
                         size - done < PIECE_SIZE ? size - done : PIECE_SIZE, &writer);
    }
    *bit_count = writer.position;
    return writer.bytes;
}
