/* This encoder uses AVX-512 vector instructions to look up 64 codes at a time, in tables that fit
 * in registers. It joins neighbouring codes two by two until eight long ones are left, which go to
 * a huf_packer. */
#include "huf/coders/kernel-encode.h"

#include <immintrin.h>

#define TARGET __attribute__((target("avx512f,avx512bw,avx512vbmi,bmi,bmi2")))
#define BLOCK_SIZE 64
#define LONGEST_CODE 16

typedef struct {
    __m512i lengths[4];
    __m512i code_bytes[2][4];
} vector_tables;

typedef struct {
    __m512i codes;
    __m512i lengths;
} joined_codes;

static bool is_supported(void)
{
    return huf_coder_is_supported(&huf_bmi2_coder) && __builtin_cpu_supports("avx512bw") &&
           __builtin_cpu_supports("avx512vbmi");
}

/* Returns table[byte] for each of 64 bytes. A byte's top bit chooses the half of the table. */
TARGET HUF_KERNEL __m512i look_up(const __m512i table[4], __m512i bytes)
{
    return _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes),
                                  _mm512_permutex2var_epi8(table[0], bytes, table[1]),
                                  _mm512_permutex2var_epi8(table[2], bytes, table[3]));
}

/* Takes a code in each 16 bits, and joins them four by four, each group in 64 bits. */
TARGET HUF_KERNEL joined_codes join_fours(__m512i codes, __m512i lengths)
{
    const __m512i low_16 = _mm512_set1_epi32(0xFFFF);
    const __m512i low_32 = _mm512_set1_epi64(0xFFFFFFFF);
    __m512i second_lengths = _mm512_srli_epi32(lengths, 16);

    codes = _mm512_sllv_epi32(codes & low_16, second_lengths) | _mm512_srli_epi32(codes, 16);
    lengths = _mm512_add_epi32(lengths & low_16, second_lengths);
    second_lengths = _mm512_srli_epi64(lengths, 32);
    return (joined_codes){_mm512_sllv_epi64(codes & low_32, second_lengths) |
                              _mm512_srli_epi64(codes, 32),
                          _mm512_add_epi64(lengths & low_32, second_lengths)};
}

TARGET HUF_KERNEL bool fits(__m512i lengths)
{
    return !_mm512_cmpgt_epi64_mask(lengths, _mm512_set1_epi64(HUF_PACKER_MAX_BITS));
}

/* The groups go through memory, because loading them from there is faster than extracting them from
 * a vector. The empty asm statement stops the compiler from undoing that. */
TARGET HUF_KERNEL void pack_all(huf_packer *out, const joined_codes *groups, size_t count)
{
    _Alignas(64) uint64_t codes[2][8];
    _Alignas(64) uint64_t lengths[2][8];

    for (size_t i = 0; i < count; i++) {
        _mm512_store_si512(codes[i], groups[i].codes);
        _mm512_store_si512(lengths[i], groups[i].lengths);
    }
    __asm__("" : "+m"(codes), "+m"(lengths));
#pragma GCC unroll 16
    for (size_t i = 0; i < 8 * count; i++)
        huf_pack(out, codes[i % count][i / count], lengths[i % count][i / count]);
}

/* Packs the codes in groups of eight, or else of four. Returns false if they are too long. */
TARGET HUF_KERNEL bool pack_block(huf_packer *out, const vector_tables *book, const uint8_t *next)
{
    const __m512i zero = _mm512_setzero_si512();
    __m512i bytes = _mm512_loadu_si512(next);
    __m512i lengths = look_up(book->lengths, bytes);
    __m512i low = look_up(book->code_bytes[0], bytes);
    __m512i high = look_up(book->code_bytes[1], bytes);
    if (_mm512_cmpgt_epu8_mask(lengths, _mm512_set1_epi8(LONGEST_CODE)))
        return false;

    /* Of each sixteen bytes, `front` has the first eight and `back` the others. */
    joined_codes front =
        join_fours(_mm512_unpacklo_epi8(low, high), _mm512_unpacklo_epi8(lengths, zero));
    joined_codes back =
        join_fours(_mm512_unpackhi_epi8(low, high), _mm512_unpackhi_epi8(lengths, zero));
    const joined_codes fours[2] = {
        {_mm512_unpacklo_epi64(front.codes, back.codes),
         _mm512_unpacklo_epi64(front.lengths, back.lengths)},
        {_mm512_unpackhi_epi64(front.codes, back.codes),
         _mm512_unpackhi_epi64(front.lengths, back.lengths)},
    };
    const joined_codes eights = {_mm512_sllv_epi64(fours[0].codes, fours[1].lengths) |
                                     fours[1].codes,
                                 _mm512_add_epi64(fours[0].lengths, fours[1].lengths)};
    if (fits(eights.lengths))
        pack_all(out, &eights, 1);
    else if (fits(_mm512_max_epi64(fours[0].lengths, fours[1].lengths)))
        pack_all(out, fours, 2);
    else
        return false;
    return true;
}

TARGET static void encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                          huf_bit_writer *writer)
{
    uint8_t code_bytes[2][256];
    for (size_t byte = 0; byte < 256; byte++) {
        code_bytes[0][byte] = (uint8_t)book->codes[byte];
        code_bytes[1][byte] = (uint8_t)(book->codes[byte] >> 8);
    }

    vector_tables vectors;
    memcpy(vectors.lengths, book->lengths, sizeof vectors.lengths);
    memcpy(vectors.code_bytes, code_bytes, sizeof vectors.code_bytes);

    huf_packer out = huf_packer_open(writer);
    for (; size >= BLOCK_SIZE && book->max_length <= HUF_PACKER_MAX_BITS;
         bytes += BLOCK_SIZE, size -= BLOCK_SIZE)
        if (!pack_block(&out, &vectors, bytes))
            huf_pack_groups(&out, book, bytes, BLOCK_SIZE, 1, 4);
    huf_packer_close(&out, writer);
    huf_bmi2_coder.encode(book, bytes, size, writer);
}

const huf_coder huf_avx512_coder = {
    .name = "avx512",
    .is_supported = is_supported,
    .encode = encode,
    .decode = huf_bmi2_decode,
    .run_cursors = huf_bmi2_run_cursors,
};
