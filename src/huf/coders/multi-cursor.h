/* Decodes one piece of a stream, of about HUF_PIECE_SIZE bytes, before it is known where its first
 * code starts. The piece is cut into segments, and a cursor starts on each at a guessed position.
 *
 * A wrong guess gives wrong bytes at first, but the cursor soon lands on the start of a true code,
 * and is then "in step": all that follows is right. Joining the segments repairs their first bytes.
 * docs/performance.md has a drawing. */
#pragma once

#include "huf/coders/coder.h"

#define HUF_PIECE_SIZE ((size_t)96 * HUF_KIB)

/* This many bytes past the end of a piece must be readable, unless the piece is the last. */
#define HUF_LOOKAHEAD ((size_t)512)

#define HUF_MAX_SEGMENTS 32

/* A guess that is not in step after this many bits is given up. */
#define HUF_MAX_BITS_TO_MEET 2048

/* A piece decodes to at most this many bytes, since every code takes a bit or more. */
#define HUF_MAX_PIECE_OUTPUT (8 * (HUF_PIECE_SIZE + HUF_LOOKAHEAD))

typedef struct {
    uint8_t *bytes;
    size_t size;
    bool is_counted; /* by the table, already */
} huf_span;

typedef struct {
    /* The caller sets these. Positions count bits from `bits`. */
    const huf_coder *coder;
    huf_decoding_table *table;
    bool counts_bytes; /* the table is to count the bytes that the piece decodes to */
    const uint8_t *bits;
    size_t first; /* the first guess, which must allow for huf_length_divisor() */
    size_t end;
    bool is_last;               /* no bit may be read past `end` */
    const uint8_t *destination; /* that of huf_piece_copy(), to be prefetched; NULL if unknown */

    /* The functions below set the other fields. */
    size_t segment_count;
    size_t misses;                        /* segments whose guess never fell in step */
    huf_cursor cursors[HUF_MAX_SEGMENTS]; /* one for each segment, in their order */
    huf_span spans[HUF_MAX_SEGMENTS + 1]; /* the output of each segment, then of the bits left */
    uint8_t scratch[HUF_MAX_BITS_TO_MEET + 2 * HUF_MAX_PIECE_OUTPUT];
} huf_piece;

/* Decodes every segment from its guess. This needs no other piece, so threads can do it at the same
 * time. If `is_worthwhile` is false it makes no segment, and the join does all the work. */
void huf_piece_guess(huf_piece *piece, bool is_worthwhile);

/* Finishes the piece, given the true *position of its first code, and returns the number of bytes
 * that it decodes to. Moves *position to the first code that is not decoded, which is at or past
 * `end` unless the piece is the last. */
size_t huf_piece_join(huf_piece *piece, size_t *position);

/* Copies the decoded bytes out of a piece that has been joined. Only then are they all counted. */
void huf_piece_copy(const huf_piece *piece, uint8_t *bytes);

/* Returns the number of pieces still to decode without guessing, now that this one has been joined.
 * It counts down from `before`, and starts again if most of this piece's guesses missed. */
unsigned huf_piece_count_to_skip(const huf_piece *piece, unsigned before);
