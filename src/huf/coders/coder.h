/* Coders turn bytes into codes and back. They all give the same bits: the plain one is there to
 * be read, and to judge the others in the tests. */
#pragma once

#include "huf/trees/bits.h"

#include <huf.h>

/* The unit of slices, pieces and chunks. Some tests shrink it, so that short inputs span many. */
#ifndef HUF_KIB
#define HUF_KIB 1024
#endif

/* A coder may touch this many bytes past the last bit that it writes. */
#define HUF_CODER_SLACK 8

#define HUF_LOOKUP_BITS 12
#define HUF_LOOKUPS (1 << HUF_LOOKUP_BITS)

/* A tree of bytes with two leaves or more, and the tables that the fast coders derive from it. */
typedef struct {
    /* What the next HUF_LOOKUP_BITS bits of a stream decode to: up to four bytes. If the first
     * code is longer than that, both counts are 0 and `decoded` is the node that the bits reach. */
    uint32_t decoded[HUF_LOOKUPS];
    uint8_t bit_counts[HUF_LOOKUPS];
    uint8_t byte_counts[HUF_LOOKUPS];
    uint32_t stride; /* every code's length is a multiple of this */

    uint64_t codes[256]; /* the last bit of a code is bit 0 */
    uint8_t lengths[256];
    uint8_t code_bytes[2][256]; /* the two low bytes of `codes`, for vector look-ups */
    uint32_t longest;

    const huf_tree *tree;
} huf_codebook;

void huf_prepare_encoding(huf_codebook *book, const huf_tree *tree);
void huf_prepare_decoding(huf_codebook *book, const huf_tree *tree);

/* A cursor that decodes until it has passed `end`, which it may do by HUF_CURSOR_OVERRUN bits. */
typedef struct {
    size_t position;
    size_t end;
    uint8_t *next; /* where its next byte goes */
} huf_cursor;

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

    /* Runs HUF_CURSORS lanes or more, several at a time. NULL for a coder of one cursor. */
    void (*decode_cursors)(const huf_codebook *book, const uint8_t *bits, huf_cursor *cursors,
                           size_t count);
} huf_coder;

/* From the plain one to the fastest; the list ends with NULL. */
extern const huf_coder *const huf_coders[];

bool huf_coder_is_supported(const huf_coder *coder);
const huf_coder *huf_fastest_coder(void);

/* The plain coder needs only `tree` in its book. */
void huf_plain_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer);
size_t huf_plain_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity);

size_t huf_bmi2_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                       size_t capacity);
void huf_bmi2_decode_cursors(const huf_codebook *book, const uint8_t *bits, huf_cursor *cursors,
                             size_t count);

extern const huf_coder huf_plain_coder;
extern const huf_coder huf_portable_coder;
extern const huf_coder huf_bmi2_coder;
extern const huf_coder huf_avx2_coder;
extern const huf_coder huf_avx512_coder;
