/* Decoding one piece of a stream with several cursors, before it is known where its first code
 * starts. docs/performance.md has a drawing.
 *
 * Each cursor starts at a guess. A wrong guess gives wrong bytes at first, but Huffman codes soon
 * fall back in step, and from there on the cursor's work is right. */
#pragma once

#include "huf/coders/coder.h"

#define HUF_PIECE_SIZE ((size_t)192 * HUF_KIB)

/* How far past its end a piece must be readable, unless the stream ends first. */
#define HUF_LOOKAHEAD ((size_t)512)

#define HUF_MAX_SEGMENTS ((size_t)4 * HUF_CURSORS)

/* Room before and after a segment's bytes, for those that join it to its neighbours. */
#define HUF_SEGMENT_MARGIN ((size_t)2624)

/* The most that a piece decodes to. */
#define HUF_MAX_PIECE_OUTPUT (8 * (HUF_PIECE_SIZE + HUF_LOOKAHEAD))

typedef struct {
    uint8_t *bytes;
    size_t size;
} huf_span;

typedef struct {
    /* The caller sets these. Positions count bits from `bits`. */
    const huf_coder *coder;
    const huf_codebook *book;
    const uint8_t *bits;
    size_t first; /* a place where a code could start, given the stride of the codes */
    size_t end;
    bool is_last; /* no bit may be read past `end` */

    size_t segment_count;
    size_t segment_bits;
    size_t misses; /* segments whose guess never fell in step */
    huf_cursor cursors[HUF_MAX_SEGMENTS];
    huf_span spans[HUF_MAX_SEGMENTS + 1];
    uint8_t scratch[HUF_MAX_PIECE_OUTPUT + (HUF_MAX_SEGMENTS + 1) * 2 * HUF_SEGMENT_MARGIN];
} huf_piece;

/* The part that needs no other piece. Unless `is_worthwhile`, all is left to the join. */
void huf_piece_guess(huf_piece *piece, bool is_worthwhile);

/* From the true position of its first code, finishes the piece. Moves the position to the first
 * code that it leaves, which is past `end` unless it is the last. Returns the number of bytes. */
size_t huf_piece_join(huf_piece *piece, size_t *position);

void huf_piece_copy(const huf_piece *piece, uint8_t *bytes);

/* After a join: for how many pieces guessing is not worth trying. */
unsigned huf_piece_count_to_skip(const huf_piece *piece);
