/* A codebook lists the codes of a tree, so that a coder can look them up where the plain one
 * follows the tree's edges. */
#pragma once

#include "huf/trees/count.h"

/* No word has room for a code of this length. */
#define HUF_TOO_LONG 64
_Static_assert(2 * HUF_TOO_LONG <= UINT8_MAX, "The sum of two lengths must fit in a byte.");

/* An entry holds the codes of two bytes, one after the other. Its index is the first byte plus 256
 * times the second. If they take over 32 bits, its length is HUF_TOO_LONG. */
typedef struct {
    uint32_t codes[HUF_BYTE_PAIRS];
    uint8_t lengths[HUF_BYTE_PAIRS];
} huf_pair_codes;

/* The table of pairs takes fresh pages to fill, which only a long stream repays. */
#define HUF_MIN_SIZE_TO_CODE_PAIRS ((size_t)2048 * HUF_KIB)

typedef struct {
    const huf_tree *tree;
    uint64_t codes[256];  /* the last bit of a code is bit 0 */
    uint8_t lengths[256]; /* 0 for a byte that has no leaf */
    uint32_t max_length;
    const huf_pair_codes *pairs; /* or NULL */
} huf_codebook;

/* Fills a codebook that has no pairs. The tree must outlive its use, its symbols must be bytes, and
 * it must have two leaves or more. */
void huf_codebook_fill(huf_codebook *book, const huf_tree *tree);

/* Fills `pairs` from the codebook, which then uses them. */
void huf_codebook_add_pairs(huf_codebook *book, huf_pair_codes *pairs);

/* Fills a codebook to encode a stream of `size` bytes. It uses `pairs` if that pays. */
void huf_prepare_encoding(const huf_tree *tree, uint64_t size, huf_codebook *book,
                          huf_pair_codes *pairs);

/* Returns the greatest number that divides the length of every code. */
uint32_t huf_length_divisor(const huf_tree *tree);
