/* zlib's CRC would take a good part of a chunk's time. So where the processor can multiply
 * polynomials, a long input is first folded into 64 bytes that have the same CRC, and zlib is given
 * only those. */
#include "huf/formats/crc.h"

#include <zlib.h>

#ifdef __x86_64__
#include <immintrin.h>
#include <string.h>

/* A CRC is the remainder of a polynomial, whose coefficients are the input's bits. Sixteen bytes
 * can therefore be dropped, if their product by x^512, modulo the CRC's polynomial, is added to the
 * bytes that stand 512 bits later. */
__attribute__((target("pclmul"))) static uint32_t fold(uint32_t crc, const uint8_t *bytes,
                                                       size_t size)
{
    /* These are the remainders of x^(512 - 32) and x^(512 + 32), one for each half of the sixteen
     * bytes. Their 33 bits are in reverse order, as the CRC takes them. */
    const __m128i factors = _mm_set_epi64x(0x1C6E41596, 0x154442BD4);
    __m128i folded[4];
    _Static_assert(8 * sizeof folded == 512 && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__,
                   "The factors are for 512 bits, and a lane's low bits are its first bytes.");

    memcpy(folded, bytes, sizeof folded);
    folded[0] ^= _mm_cvtsi32_si128((int)~crc);
    for (bytes += sizeof folded, size -= sizeof folded; size >= sizeof folded;
         size -= sizeof folded) {
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++, bytes += sizeof *folded)
            folded[i] = _mm_clmulepi64_si128(folded[i], factors, 0x00) ^
                        _mm_clmulepi64_si128(folded[i], factors, 0x11) ^
                        _mm_loadu_si128((const void *)bytes);
    }

    uint8_t remainder[sizeof folded];
    memcpy(remainder, folded, sizeof folded);
    return (uint32_t)crc32_z(crc32_z(UINT32_MAX, remainder, sizeof remainder), bytes, size);
}
#endif

uint32_t huf_crc(uint32_t crc, const uint8_t *bytes, size_t size)
{
#ifdef __x86_64__
    if (size >= 128 && __builtin_cpu_supports("pclmul"))
        return fold(crc, bytes, size);
#endif
    return (uint32_t)crc32_z(crc, bytes, size);
}
