/* Coders turn bytes into codes and back. They all give the same bits: the plain one is there to
 * be read, and to judge the others in the tests. */
#pragma once

#include "bits.h"
#include "huf.h"

/* A coder may touch this many bytes past the last bit that it writes. */
#define HUF_CODER_SLACK 8

#define HUF_LOOKUP_BITS 12

/* What the next HUF_LOOKUP_BITS bits of a stream decode to. */
typedef struct {
    uint8_t bytes[4];
    uint8_t byte_count; /* 0 if the first code is longer than that */
    uint8_t bit_count;
    uint16_t node; /* if byte_count is 0: the inner node that those bits lead to */
} huf_lookup;

/* A tree of bytes with two leaves or more, and the tables that a coder derives from it. */
typedef struct {
    const huf_tree *tree;
    uint32_t longest;
    uint64_t codes[256]; /* the first bit of the code is the top bit */
    uint8_t lengths[256];
    huf_lookup lookups[1 << HUF_LOOKUP_BITS];
} huf_codebook;

typedef struct {
    void (*prepare_encode)(huf_codebook *book, const huf_tree *tree);

    /* Writes the code of each byte. A byte that has no leaf writes nothing. */
    void (*encode)(const huf_codebook *book, const uint8_t *bytes, size_t size,
                   huf_bit_writer *writer);

    void (*prepare_decode)(huf_codebook *book, const huf_tree *tree);

    /* Decodes until `capacity` bytes are out or no whole code is left, and returns the number of
     * bytes. The reader stays at the start of a code. */
    size_t (*decode)(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                     size_t capacity);
} huf_coder;

void huf_plain_prepare(huf_codebook *book, const huf_tree *tree);
void huf_plain_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer);
size_t huf_plain_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity);

void huf_table_prepare_encode(huf_codebook *book, const huf_tree *tree);
void huf_table_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer);
void huf_table_prepare_decode(huf_codebook *book, const huf_tree *tree);
size_t huf_table_decode(const huf_codebook *book, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity);

extern const huf_coder huf_plain_coder;
extern const huf_coder huf_table_coder;
