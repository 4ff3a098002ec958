/* This coder runs on any processor. It is the table-driven code of kernel-encode.h and
 * kernel-decode.h, compiled with no special instructions. */
#include "huf/coders/kernel-decode.h"
#include "huf/coders/kernel-encode.h"

static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                   huf_bit_writer *writer)
{
    huf_encode_kernel(book, bytes, size, writer);
}

static size_t decode(huf_decoding_table *table, huf_bit_reader *reader, uint8_t *bytes,
                     size_t capacity)
{
    return huf_decode_kernel(table, reader, bytes, capacity);
}

static void run_cursors(huf_cursor_group *group)
{
    huf_cursors_kernel(group);
}

const huf_coder huf_portable_coder = {
    .name = "portable",
    .encode = encode,
    .decode = decode,
    .run_cursors = run_cursors,
};
