/* Applies Huffman coding to blocks of 2, 3 or 4 bytes, each of which is one symbol. The output is
 * the tree, in the notation of notation.h, then the code of each whole block, then the bytes that
 * are left over. */
#pragma once

#include "huf/trees/bits.h"

#include <huf.h>

#define HUF_MAX_BLOCK_LEAVES 65536

/* Sets *data_bits to the length of the output without its tree. Returns HUF_ERROR_NO_ROOM if the
 * writer would pass `limit` bits, or if the blocks are too varied or there is not a whole one. */
huf_status huf_blocks_encode(unsigned block_size, const uint8_t *bytes, size_t size, size_t limit,
                             huf_bit_writer *writer, uint64_t *data_bits);

/* Decodes `size` bytes, or as many as the bits give. It fails only if there is no tree. */
huf_status huf_blocks_decode(unsigned block_size, huf_bit_reader *reader, uint8_t *bytes,
                             size_t size, size_t *decoded);
