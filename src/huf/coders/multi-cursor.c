#include "huf/coders/multi-cursor.h"

#include "huf/coders/kernel-decode.h"

#define MIN_SEGMENT_BITS 8192
#define USUAL_SEGMENT_BITS (8 * HUF_PIECE_SIZE / HUF_MAX_SEGMENTS)

/* A guess that is not in step after this many bits is given up. */
#define MAX_BITS_TO_MEET 2048

#define PIECES_TO_SKIP 15

static size_t segment_start(const huf_piece *piece, size_t segment)
{
    return piece->first + segment * piece->segment_bits;
}

/* Returns where a segment's bytes go. A bit gives one byte at most, so the segment needs as many
 * bytes as it has bits. */
static uint8_t *output_of(huf_piece *piece, size_t segment)
{
    return piece->scratch + segment * piece->segment_bits + (2 * segment + 1) * HUF_SEGMENT_MARGIN;
}

void huf_piece_guess(huf_piece *piece, bool is_worthwhile)
{
    /* No cursor may overrun the last piece, so the end of that one is left to the join. */
    size_t unusable = piece->first + (piece->is_last ? 2 * HUF_CURSOR_OVERRUN : 0);
    size_t bits = piece->end > unusable ? piece->end - unusable : 0;

    piece->segment_count = 0;
    piece->segment_bits = 0;
    if (!is_worthwhile || !piece->coder->decode_cursors ||
        bits < (size_t)HUF_CURSORS * MIN_SEGMENT_BITS)
        return;

    size_t groups = (bits - 1) / (HUF_CURSORS * USUAL_SEGMENT_BITS) + 1;
    piece->segment_count =
        groups * HUF_CURSORS < HUF_MAX_SEGMENTS ? groups * HUF_CURSORS : HUF_MAX_SEGMENTS;

    /* Codes whose lengths share a divisor never fall in step, unless they start in step. */
    piece->segment_bits =
        bits / piece->segment_count / piece->book->length_divisor * piece->book->length_divisor;
    for (size_t i = 0; i < piece->segment_count; i++)
        piece->cursors[i] =
            (huf_cursor){segment_start(piece, i), segment_start(piece, i + 1), output_of(piece, i)};
    piece->coder->decode_cursors(piece->book, piece->bits, piece->cursors, piece->segment_count);
}

/* Decodes from a true position up to `end`, into the segment's output. */
static huf_span decode_with_one_cursor(huf_piece *piece, size_t segment, size_t *position,
                                       size_t end)
{
    huf_bit_reader reader = {piece->bits, *position, end};
    huf_span span = {output_of(piece, segment), 0};

    span.size = piece->coder->decode(piece->book, &reader, span.bytes, huf_bits_left(&reader));
    *position = reader.position;
    return span;
}

/* Decodes from the true position and retraces the guess, always advancing the one that is behind,
 * until the two meet. The true bytes then replace those that were guessed up to there. If they do
 * not meet, the whole segment is decoded again. */
static huf_span join_segment(huf_piece *piece, size_t segment, size_t *position)
{
    const huf_cursor *cursor = &piece->cursors[segment];
    uint8_t true_bytes[MAX_BITS_TO_MEET];
    size_t true_count = 0;
    size_t guessed_position = segment_start(piece, segment);
    size_t true_position = *position;
    size_t limit = guessed_position + MAX_BITS_TO_MEET;
    uint8_t *guessed_bytes = output_of(piece, segment);

    while (guessed_position != true_position && true_position < limit &&
           true_count < sizeof true_bytes) {
        if (guessed_position < true_position)
            guessed_position += piece->book->lengths[*guessed_bytes++];
        else
            true_position =
                huf_decode_one(piece->book, piece->bits, true_position, &true_bytes[true_count++]);
    }
    if (guessed_position != true_position) {
        piece->misses++;
        return decode_with_one_cursor(piece, segment, position, cursor->end + HUF_MAX_DEPTH);
    }
    *position = cursor->position;
    return (huf_span){memcpy(guessed_bytes - true_count, true_bytes, true_count),
                      (size_t)(cursor->next - guessed_bytes) + true_count};
}

size_t huf_piece_join(huf_piece *piece, size_t *position)
{
    size_t tail = piece->segment_count;
    size_t size = 0;

    piece->misses = 0;
    for (size_t i = 0; i < tail; i++) {
        piece->spans[i] = join_segment(piece, i, position);
        size += piece->spans[i].size;
    }
    piece->spans[tail] = decode_with_one_cursor(piece, tail, position,
                                                piece->end + (piece->is_last ? 0 : HUF_MAX_DEPTH));
    return size + piece->spans[tail].size;
}

void huf_piece_copy(const huf_piece *piece, uint8_t *bytes)
{
    for (const huf_span *span = piece->spans; span <= &piece->spans[piece->segment_count]; span++)
        bytes = mempcpy(bytes, span->bytes, span->size);
}

unsigned huf_piece_count_to_skip(const huf_piece *piece, unsigned before)
{
    if (before > 0)
        return before - 1;
    return 3 * piece->misses > 2 * piece->segment_count ? PIECES_TO_SKIP : 0;
}
