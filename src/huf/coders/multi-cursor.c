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

/* A bit gives a byte at most, so a segment's bytes fit where its bits would. */
static uint8_t *output_of(huf_piece *piece, size_t segment)
{
    return piece->scratch + segment * piece->segment_bits + (2 * segment + 1) * HUF_SEGMENT_MARGIN;
}

void huf_piece_guess(huf_piece *piece, bool is_worthwhile)
{
    size_t margin = piece->first + (piece->is_last ? 2 * HUF_CURSOR_OVERRUN : 0);
    size_t bits = piece->end > margin ? piece->end - margin : 0;
    piece->segment_count = 0;
    piece->segment_bits = 0;
    if (!is_worthwhile || !piece->coder->decode_cursors ||
        bits < (size_t)HUF_CURSORS * MIN_SEGMENT_BITS)
        return;

    size_t rounds = (bits - 1) / (HUF_CURSORS * USUAL_SEGMENT_BITS) + 1;
    piece->segment_count =
        rounds * HUF_CURSORS < HUF_MAX_SEGMENTS ? rounds * HUF_CURSORS : HUF_MAX_SEGMENTS;
    /* Codes whose lengths share a divisor never fall in step, unless they start in step. */
    piece->segment_bits = bits / piece->segment_count / piece->book->stride * piece->book->stride;
    for (size_t i = 0; i < piece->segment_count; i++)
        piece->cursors[i] =
            (huf_cursor){segment_start(piece, i), segment_start(piece, i + 1), output_of(piece, i)};
    piece->coder->decode_cursors(piece->book, piece->bits, piece->cursors, piece->segment_count);
}

static huf_span decode_alone(huf_piece *piece, size_t segment, size_t *position, size_t end)
{
    huf_bit_reader reader = {piece->bits, *position, end};
    huf_span span = {output_of(piece, segment), 0};
    span.size = piece->coder->decode(piece->book, &reader, span.bytes, huf_bits_left(&reader));
    *position = reader.position;
    return span;
}

/* The true cursor and the guessed one take turns, whichever is behind, until they meet. The bytes
 * of the first then replace those of the second. */
static huf_span join_segment(huf_piece *piece, size_t segment, size_t *position)
{
    const huf_cursor *cursor = &piece->cursors[segment];
    uint8_t true_bytes[MAX_BITS_TO_MEET];
    size_t true_count = 0;
    size_t guess = segment_start(piece, segment);
    size_t true_position = *position;
    size_t limit = guess + MAX_BITS_TO_MEET;
    uint8_t *right = output_of(piece, segment);
    while (guess != true_position && true_position < limit && true_count < sizeof true_bytes) {
        if (guess < true_position)
            guess += piece->book->lengths[*right++];
        else
            true_position =
                huf_decode_one(piece->book, piece->bits, true_position, &true_bytes[true_count++]);
    }
    if (guess != true_position) {
        piece->misses++;
        return decode_alone(piece, segment, position, cursor->end + HUF_MAX_DEPTH);
    }
    *position = cursor->position;
    return (huf_span){memcpy(right - true_count, true_bytes, true_count),
                      (size_t)(cursor->next - right) + true_count};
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
    piece->spans[tail] =
        decode_alone(piece, tail, position, piece->end + (piece->is_last ? 0 : HUF_MAX_DEPTH));
    return size + piece->spans[tail].size;
}

void huf_piece_copy(const huf_piece *piece, uint8_t *bytes)
{
    for (const huf_span *span = piece->spans; span <= &piece->spans[piece->segment_count]; span++)
        bytes = mempcpy(bytes, span->bytes, span->size);
}

unsigned huf_piece_count_to_skip(const huf_piece *piece)
{
    return 3 * piece->misses > 2 * piece->segment_count ? PIECES_TO_SKIP : 0;
}
