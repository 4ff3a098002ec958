/* This coder runs on any processor. It is the table-driven code of kernel-encode.h and
 * kernel-decode.h, compiled with no special instructions. */
#include "huf/coders/kernel-decode.h"

static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                   huf_bit_writer *writer)
{
    huf_encode_kernel(book, bytes, size, writer, 0, NULL, NULL);
}

static size_t decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                     size_t capacity)
{
    return huf_decode_kernel(book, reader, bytes, capacity);
}

static void decode_cursors(const huf_codebook *book, const uint8_t *bits, huf_cursor *cursors,
                           size_t count)
{
    huf_cursors_kernel(book, bits, cursors, count);
}

const huf_coder huf_portable_coder = {"portable", NULL, encode, decode, decode_cursors};
