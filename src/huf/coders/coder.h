/* A coder turns bytes into codes and back, using a codebook: a tree with the look-up tables that
 * are derived from it. All the coders give the same bits, and differ only in speed. Start with
 * coder-plain.c, which is there to be read and to check the others in the tests. */
#pragma once

#include "huf/trees/bits.h"

#include <huf.h>

/* The sizes of slices, pieces and chunks are multiples of this. Some tests shrink it, so that a
 * short input spans many of them. */
#ifndef HUF_KIB
#define HUF_KIB 1024
#endif

/* A coder may touch this many bytes past the last bit that it writes. */
#define HUF_CODER_SLACK 8

/* The fast decoders look up this many bits at a time. */
#define HUF_LOOKUP_BITS 12
#define HUF_LOOKUP_ENTRIES (1 << HUF_LOOKUP_BITS)

/* The tree's symbols must be bytes, and it must have two leaves or more. */
typedef struct {
    /* The next HUF_LOOKUP_BITS bits of a stream index these three tables. An entry gives up to four
     * decoded bytes, the number of bits that their codes take, and the number of bytes. If the
     * first code is longer than the index, both counts are 0 and `decoded` is the node that the
     * bits reach. */
    uint32_t decoded[HUF_LOOKUP_ENTRIES];
    uint8_t bit_counts[HUF_LOOKUP_ENTRIES];
    uint8_t byte_counts[HUF_LOOKUP_ENTRIES];
    uint32_t length_divisor; /* every code's length is a multiple of this */

    uint64_t codes[256]; /* the last bit of a code is bit 0 */
    uint8_t lengths[256];
    uint8_t code_bytes[2][256]; /* the two low bytes of `codes`, for vector look-ups */
    uint32_t max_length;

    const huf_tree *tree;
} huf_codebook;

/* Both fill a codebook from a tree, which must outlive its use. The first leaves out the tables
 * that only a decoder needs. */
void huf_prepare_encoding(huf_codebook *book, const huf_tree *tree);
void huf_prepare_decoding(huf_codebook *book, const huf_tree *tree);

/* A cursor is a place in the bits from which a decoder reads. It decodes until it has reached
 * `end`, which it may pass by up to HUF_CURSOR_OVERRUN bits. */
typedef struct {
    size_t position;
    size_t end;
    uint8_t *next; /* where its next byte goes */
} huf_cursor;

/* A fast decoder advances this many cursors together. */
#define HUF_CURSORS 6

#define HUF_CURSOR_OVERRUN 512

typedef struct {
    const char *name;
    bool (*is_supported)(void); /* NULL if it runs anywhere */

    /* Writes the code of each byte. A byte that has no leaf writes nothing. */
    void (*encode)(const huf_codebook *book, const uint8_t *bytes, size_t size,
                   huf_bit_writer *writer);

    /* Decodes until `capacity` bytes are out or no whole code is left, and returns the number of
     * bytes. The reader stays at the start of a code. */
    size_t (*decode)(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                     size_t capacity);

    /* Runs each of `count` cursors to its end, HUF_CURSORS at a time. It is NULL for a coder that
     * cannot do so. */
    void (*decode_cursors)(const huf_codebook *book, const uint8_t *bits, huf_cursor *cursors,
                           size_t count);
} huf_coder;

/* This lists the coders from the slowest to the fastest, and ends with NULL. */
extern const huf_coder *const huf_coders[];

/* Says whether this processor has the instructions that the coder needs. */
bool huf_coder_is_supported(const huf_coder *coder);

const huf_coder *huf_fastest_coder(void);

/* These are the plain coder's encode() and decode(). They need only `tree` in the codebook. */
void huf_plain_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer);
size_t huf_plain_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity);

/* The AVX2 and AVX-512 coders have no decoder of their own, and share these. */
size_t huf_bmi2_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                       size_t capacity);
void huf_bmi2_decode_cursors(const huf_codebook *book, const uint8_t *bits, huf_cursor *cursors,
                             size_t count);

extern const huf_coder huf_plain_coder;
extern const huf_coder huf_portable_coder;
extern const huf_coder huf_bmi2_coder;
extern const huf_coder huf_avx2_coder;
extern const huf_coder huf_avx512_coder;
