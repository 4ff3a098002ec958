/* Reads and writes the checked format: a header, then chunks that each end in a checksum (a CRC),
 * then an end mark. Each CRC covers all that comes before it in the file, the other CRCs aside.
 * docs/formats.md describes the format bit for bit. */
#pragma once

#include "huf/io/run.h"

#define HUF_SIGNATURE "\x89HUF\nR"
#define HUF_SIGNATURE_SIZE 6
#define HUF_FORMAT_VERSION 1
_Static_assert(HUF_SIGNATURE_SIZE == sizeof HUF_SIGNATURE - 1,
               "The signature is written without its NUL.");

#define HUF_CRC_SIZE 4
_Static_assert(HUF_CHECKED_HEADER_SIZE == HUF_SIGNATURE_SIZE + 2 + HUF_CRC_SIZE,
               "The header is the signature, the version, the method and a CRC.");

/* A chunk's header is its coding (1 byte), its plain size (4) and the size of its payload (4). The
 * end mark is as long: HUF_END_MARK (1), then the total plain size (8). */
#define HUF_CHUNK_HEADER_SIZE 9
#define HUF_END_MARK 0xFF
_Static_assert(HUF_METHOD_BEST < HUF_END_MARK, "A coding and the end mark share one byte.");

huf_status huf_checked_compress(huf_run *run);
huf_status huf_checked_decompress(huf_run *run);

/* Returns the max_threads of a pipeline for this method. The trees of blocks take megabytes each,
 * so fewer threads work on them. */
static inline unsigned huf_checked_max_threads(huf_method method)
{
    return method >= HUF_METHOD_BLOCKS_2 ? 2 : 0;
}

/* These two write and read a number of `size` bytes, the most significant byte first. */
static inline void huf_put_number(uint8_t *bytes, size_t size, uint64_t number)
{
    for (; size-- > 0; number >>= 8)
        bytes[size] = (uint8_t)number;
}

static inline uint64_t huf_get_number(const uint8_t *bytes, size_t size)
{
    uint64_t number = 0;

    for (size_t i = 0; i < size; i++)
        number = number << 8 | bytes[i];
    return number;
}
