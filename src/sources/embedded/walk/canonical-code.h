/* Deflate and JPEG store no tree, only the length of each code. The codes are then canonical: they
 * count up from 0, the shortest first. This module decodes by such a code, and counts its uses. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define MAX_CODE_LENGTH 16
#define MAX_CODE_LEAVES 288
#define CODE_TABLE_BITS 11

typedef struct {
    uint64_t count;
    uint16_t symbol;
    uint8_t length;
} CodeLeaf;

/* This is what some bits start with. Its length is 0 if that is no code, or one that is too long
 * for the table. */
typedef struct {
    uint32_t length : 8;
    uint32_t symbol : 12;
    uint32_t leaf : 12;
} CodeMatch;

typedef struct {
    CodeLeaf leaves[MAX_CODE_LEAVES]; /* from left to right, and so by length */
    uint32_t leaf_count;

    /* canonical_code_prepare() sets the rest. */
    uint32_t first_code[MAX_CODE_LENGTH + 1]; /* by length */
    uint32_t first_leaf[MAX_CODE_LENGTH + 2];
    unsigned table_bits;
    CodeMatch table[1 << CODE_TABLE_BITS];
} CanonicalCode;

typedef enum {
    CODE_COMPLETE,
    CODE_INCOMPLETE, /* some branches lead to no symbol */
    CODE_IMPOSSIBLE, /* there are too many short codes for any tree */
} CodeShape;

typedef enum {
    LOW_BIT_FIRST,
    HIGH_BIT_FIRST,
} BitOrder;

/* Sets the leaves from the length of each symbol's code, which is 0 for a symbol that has none. */
void canonical_code_set_lengths(CanonicalCode *code, const uint8_t *lengths, size_t count);

/* Makes a code whose leaves are set ready to decode, unless it is impossible. */
CodeShape canonical_code_prepare(CanonicalCode *code, BitOrder order);

/* Does the work of canonical_code_match() for a code that the table does not hold. */
CodeMatch canonical_code_search(const CanonicalCode *code, uint64_t word, BitOrder order);

/* Returns the code that starts a word from input_peek_low_first() or input_peek_high_first(). */
static inline CodeMatch canonical_code_match(const CanonicalCode *code, uint64_t word,
                                             BitOrder order)
{
    CodeMatch match = code->table[order == LOW_BIT_FIRST ? word & ((1U << code->table_bits) - 1)
                                                         : word >> (64 - code->table_bits)];

    return match.length > 0 ? match : canonical_code_search(code, word, order);
}
