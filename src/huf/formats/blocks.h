/* Huffman coding of blocks of 2, 3 or 4 bytes: the tree in the classic notation with wider leaves,
 * a code for each whole block, then the bytes that are left over. */
#pragma once

#include "huf/trees/bits.h"

#include <huf.h>

#define HUF_MAX_BLOCK_LEAVES 65536

/* Returns HUF_ERROR_NO_ROOM if that would pass `limit` bits, or take too many leaves. */
huf_status huf_blocks_encode(unsigned block, const uint8_t *bytes, size_t size, size_t limit,
                             huf_bit_writer *writer, uint64_t *data_bits);
huf_status huf_blocks_decode(unsigned block, huf_bit_reader *reader, uint8_t *bytes, size_t size);
