/* This is the code of coder-portable.c, compiled for processors that have the BMI2 instructions.
 * Their shifts are faster, and take their count from any register. */
#include "huf/coders/kernel-decode.h"

#define TARGET __attribute__((target("bmi,bmi2")))

static bool is_supported(void)
{
    return __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

TARGET static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                          huf_bit_writer *writer)
{
    huf_encode_kernel(book, bytes, size, writer, 0, NULL, NULL);
}

TARGET size_t huf_bmi2_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                              size_t capacity)
{
    return huf_decode_kernel(book, reader, bytes, capacity);
}

TARGET void huf_bmi2_decode_cursors(const huf_codebook *book, const uint8_t *bits,
                                    huf_cursor *cursors, size_t count)
{
    huf_cursors_kernel(book, bits, cursors, count);
}

const huf_coder huf_bmi2_coder = {"bmi2", is_supported, encode, huf_bmi2_decode,
                                  huf_bmi2_decode_cursors};
