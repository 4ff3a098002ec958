/* This is the code of coder-portable.c, compiled for processors that have the BMI2 instructions.
 * Their shifts are faster, and take their count from any register. All of them also have MOVBE,
 * which reverses bytes as it loads or stores them. */
#include "huf/coders/kernel-decode.h"
#include "huf/coders/kernel-encode.h"

#define TARGET __attribute__((target("bmi,bmi2,movbe")))

static bool is_supported(void)
{
    return __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
}

TARGET static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                          huf_bit_writer *writer)
{
    huf_encode_kernel(book, bytes, size, writer);
}

TARGET static size_t decode(huf_decoding_table *table, huf_bit_reader *reader, uint8_t *bytes,
                            size_t capacity)
{
    return huf_decode_kernel(table, reader, bytes, capacity);
}

TARGET static void run_cursors(huf_cursor_group *group)
{
    huf_cursors_kernel(group);
}

const huf_coder huf_bmi2_coder = {
    .name = "bmi2",
    .is_supported = is_supported,
    .encode = encode,
    .decode = decode,
    .run_cursors = run_cursors,
};
