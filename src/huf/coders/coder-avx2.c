/* This encoder uses AVX2 vector instructions to take 32 codes at a time. It joins neighbouring
 * codes two by two until four long ones are left, which go to the packer of kernel-encode.h. */
#include "huf/coders/kernel-encode.h"

#include <immintrin.h>

#define TARGET __attribute__((target("avx2,bmi,bmi2")))
#define BLOCK_SIZE 32

/* An entry of the table holds a code's length in its low byte, and the code above it. A code longer
 * than LONGEST_CODE gets the length TOO_LONG, so that its block never fits. */
#define LONGEST_CODE 16
#define TOO_LONG 64

static bool is_supported(void)
{
    return huf_coder_is_supported(&huf_bmi2_coder) && __builtin_cpu_supports("avx2");
}

/* Returns the entries of bytes 0, 2, 4 and so on to 14. It loads them one by one, since a gather
 * instruction is slower on many processors. */
TARGET HUF_KERNEL __m256i look_up(const uint32_t *entries, const uint8_t *bytes)
{
    const __m256i entry[4] = {
        _mm256_blend_epi32(_mm256_set1_epi32((int)entries[bytes[0]]),
                           _mm256_set1_epi32((int)entries[bytes[2]]), 0x02),
        _mm256_blend_epi32(_mm256_set1_epi32((int)entries[bytes[4]]),
                           _mm256_set1_epi32((int)entries[bytes[6]]), 0x08),
        _mm256_blend_epi32(_mm256_set1_epi32((int)entries[bytes[8]]),
                           _mm256_set1_epi32((int)entries[bytes[10]]), 0x20),
        _mm256_blend_epi32(_mm256_set1_epi32((int)entries[bytes[12]]),
                           _mm256_set1_epi32((int)entries[bytes[14]]), 0x80),
    };

    return _mm256_blend_epi32(_mm256_blend_epi32(entry[0], entry[1], 0x0C),
                              _mm256_blend_epi32(entry[2], entry[3], 0xC0), 0xF0);
}

typedef struct {
    __m256i codes;
    __m256i lengths;
} joined_codes;

/* Looks up sixteen bytes, and joins their codes four by four, each group in 64 bits. */
TARGET HUF_KERNEL joined_codes join_fours(const uint32_t *entries, const uint8_t *bytes)
{
    const __m256i low_byte = _mm256_set1_epi32(0xFF);
    const __m256i low_half = _mm256_set1_epi64x(0xFFFFFFFF);
    __m256i even = look_up(entries, bytes);
    __m256i odd = look_up(entries, bytes + 1);
    __m256i pairs =
        _mm256_sllv_epi32(_mm256_srli_epi32(even, 8), odd & low_byte) | _mm256_srli_epi32(odd, 8);
    __m256i pair_lengths = _mm256_add_epi32(even, odd) & low_byte;
    __m256i second_lengths = _mm256_srli_epi64(pair_lengths, 32);

    return (joined_codes){_mm256_sllv_epi64(pairs & low_half, second_lengths) |
                              _mm256_srli_epi64(pairs, 32),
                          _mm256_add_epi64(pair_lengths & low_half, second_lengths)};
}

TARGET HUF_KERNEL bool fits(__m256i lengths)
{
    return !_mm256_movemask_epi8(
        _mm256_cmpgt_epi64(lengths, _mm256_set1_epi64x(HUF_PACKER_MAX_BITS)));
}

/* The groups go through memory, because loading them from there is faster than extracting them from
 * a vector. The empty asm statement stops the compiler from undoing that. */
TARGET HUF_KERNEL void pack_all(huf_packer *out, joined_codes groups, const int order[4])
{
    _Alignas(32) uint64_t codes[4];
    _Alignas(32) uint64_t lengths[4];

    _mm256_store_si256((__m256i *)codes, groups.codes);
    _mm256_store_si256((__m256i *)lengths, groups.lengths);
    __asm__("" : "+m"(codes), "+m"(lengths));
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++)
        huf_pack(out, codes[order[i]], lengths[order[i]]);
}

/* Packs the codes in groups of eight, or else of four. Returns false if even those are too long. */
TARGET HUF_KERNEL bool pack_block(huf_packer *out, const void *entries, const uint8_t *bytes)
{
    joined_codes front = join_fours(entries, bytes);
    joined_codes back = join_fours(entries, bytes + BLOCK_SIZE / 2);
    __m256i second_lengths = _mm256_unpackhi_epi64(front.lengths, back.lengths);
    const joined_codes eights = {
        _mm256_sllv_epi64(_mm256_unpacklo_epi64(front.codes, back.codes), second_lengths) |
            _mm256_unpackhi_epi64(front.codes, back.codes),
        _mm256_add_epi64(_mm256_unpacklo_epi64(front.lengths, back.lengths), second_lengths)};

    if (fits(eights.lengths)) {
        pack_all(out, eights, (const int[]){0, 2, 1, 3});
    } else if (fits(_mm256_max_epi32(front.lengths, back.lengths))) {
        pack_all(out, front, (const int[]){0, 1, 2, 3});
        pack_all(out, back, (const int[]){0, 1, 2, 3});
    } else {
        return false;
    }
    return true;
}

TARGET static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                          huf_bit_writer *writer)
{
    uint32_t entries[256];

    for (size_t i = 0; i < 256; i++)
        entries[i] = book->lengths[i] > LONGEST_CODE
                         ? TOO_LONG
                         : (uint32_t)book->codes[i] << 8 | book->lengths[i];
    huf_encode_kernel(book, bytes, size, writer, BLOCK_SIZE, pack_block, entries);
}

const huf_coder huf_avx2_coder = {"avx2", is_supported, encode, huf_bmi2_decode,
                                  huf_bmi2_decode_cursors};
