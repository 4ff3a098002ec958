#include "huf/coders/multi-cursor.h"

#include "huf/huf-internal.h"

#include <string.h>

#define MIN_SEGMENT_BITS ((size_t)4096)
#define PIECES_TO_SKIP 15

_Static_assert(MIN_SEGMENT_BITS - HUF_MAX_DEPTH > HUF_CURSOR_OVERRUN + HUF_MAX_BITS_TO_MEET,
               "The outputs of two segments must not meet.");
_Static_assert(8 * HUF_LOOKAHEAD >= HUF_CURSOR_OVERRUN + 64,
               "A cursor loads a word even where it has passed the end of its piece.");

/* Returns where the bytes of a segment go. A bit gives one byte at most, and gets room for two.
 * That leaves a gap for a cursor that overruns, and for the bytes that the join puts before the
 * next. */
static uint8_t *output_of(huf_piece *piece, size_t start)
{
    return piece->scratch + HUF_MAX_BITS_TO_MEET + 2 * (start - piece->first);
}

/* Returns the last position, up to this one, at which a code might start. Codes whose lengths share
 * a divisor never fall in step, unless they start in step. */
static size_t guess_start(const huf_piece *piece, size_t position)
{
    return position - (position - piece->first) % piece->table->length_divisor;
}

static huf_cursor new_cursor(huf_piece *piece, size_t start, size_t end)
{
    return (huf_cursor){
        .start = start, .position = start, .end = end, .next = output_of(piece, start)};
}

static size_t bits_left(const huf_cursor *cursor)
{
    return cursor->position < cursor->end ? cursor->end - cursor->position : 0;
}

static void count(const huf_piece *piece, const uint8_t *bytes, size_t size)
{
    if (piece->counts_bytes)
        huf_count_bytes(bytes, size, piece->table->counts);
}

/* Takes back the counts of the bytes that a cursor guessed before it fell in step. */
static void uncount(const huf_piece *piece, const uint8_t *bytes, const uint8_t *end)
{
    if (!piece->counts_bytes)
        return;

    uint64_t counts[256] = {0};
    huf_count_bytes(bytes, (size_t)(end - bytes), counts);
    for (size_t byte = 0; byte < 256; byte++)
        piece->table->counts[byte] -= counts[byte];
}

/* A cursor loads a word at its position, and stores one at its output. Says whether the first stays
 * within the input, and the second clear of the next segment's bytes and the room before them. */
static inline bool is_within_margins(huf_piece *piece, const huf_cursor *cursor)
{
    size_t readable = (piece->end + 7) / 8 + (piece->is_last ? 0 : HUF_LOOKAHEAD);

    return cursor->position <= cursor->end + HUF_CURSOR_OVERRUN &&
           cursor->position / 8 + sizeof(uint64_t) <= readable &&
           cursor->next + sizeof(uint64_t) + HUF_MAX_BITS_TO_MEET <= output_of(piece, cursor->end);
}

/* Some bits take longer to decode than others. So when a cursor has ended, a new one takes half of
 * the longest stretch that is left. Returns false if none is worth it. */
static bool split_segment(huf_piece *piece)
{
    huf_cursor *end = piece->cursors + piece->segment_count;
    huf_cursor *longest = piece->cursors;
    for (huf_cursor *cursor = longest; cursor < end; cursor++)
        if (bits_left(cursor) > bits_left(longest))
            longest = cursor;
    if (piece->segment_count == HUF_MAX_SEGMENTS || bits_left(longest) < 2 * MIN_SEGMENT_BITS)
        return false;

    memmove(longest + 1, longest, (size_t)(end - longest) * sizeof *longest);
    piece->segment_count++;
    longest->end = guess_start(piece, longest->position + bits_left(longest) / 2);
    longest[1] = new_cursor(piece, longest->end, longest[1].end);
    return true;
}

/* Lists the cursors that have not reached their ends, and returns their number. If there are too
 * few, the first also fills the empty places. Each copy writes the same bytes, so that is harmless,
 * and it saves a second kind of loop. */
static size_t choose_cursors(huf_piece *piece, huf_cursor *chosen[HUF_CURSORS])
{
    size_t found = 0;

    for (size_t i = 0; i < piece->segment_count; i++)
        if (bits_left(&piece->cursors[i]) > 0)
            chosen[found++] = &piece->cursors[i];
    for (size_t i = found; found > 0 && i < HUF_CURSORS; i++)
        chosen[i] = chosen[0];
    return found;
}

/* Runs the cursors for a while, then takes any that has stopped at a long code past it. */
static void advance(const huf_coder *coder, huf_cursor_group *group)
{
    huf_decoding_table *table = group->table;

    coder->run_cursors(group);
    for (size_t i = 0; i < HUF_CURSORS; i++) {
        huf_cursor *cursor = group->cursors[i];
        while (bits_left(cursor) > 0 &&
               huf_entry_byte_count(huf_entry_at(table, group->bits, cursor->position)) == 0) {
            cursor->position = huf_decode_one(table, group->bits, cursor->position, cursor->next);
            table->counts[*cursor->next++] += group->counts_bytes;
        }
    }
}

static void run_cursors_to_their_ends(huf_piece *piece)
{
    huf_cursor_group group = {
        .table = piece->table,
        .bits = piece->bits,
        .counts_bytes = piece->counts_bytes,
        .prefetched = (uintptr_t)(piece->destination ? piece->destination : piece->bits),
    };
    do {
        while (choose_cursors(piece, group.cursors) == HUF_CURSORS)
            advance(piece->coder, &group);
    } while (split_segment(piece));

    /* The table would count a copy's bytes again, so the rest is counted from the output. */
    const uint8_t *uncounted[HUF_MAX_SEGMENTS];
    size_t segment_count = piece->segment_count;
    for (size_t i = 0; i < segment_count; i++)
        uncounted[i] = piece->cursors[i].next;
    group.counts_bytes = false;
    while (choose_cursors(piece, group.cursors) > 0)
        advance(piece->coder, &group);
    for (size_t i = 0; i < segment_count; i++)
        count(piece, uncounted[i], (size_t)(piece->cursors[i].next - uncounted[i]));
}

void huf_piece_guess(huf_piece *piece, bool is_worthwhile)
{
    /* No cursor may overrun the last piece, so the end of that one is left to the join. */
    size_t unusable = piece->first + (piece->is_last ? 2 * HUF_CURSOR_OVERRUN : 0);
    size_t bits = piece->end > unusable ? piece->end - unusable : 0;

    piece->segment_count = 0;
    if (!is_worthwhile || !piece->coder->run_cursors || bits < HUF_CURSORS * MIN_SEGMENT_BITS)
        return;

    piece->segment_count = HUF_CURSORS;
    for (size_t i = 0; i < HUF_CURSORS; i++)
        piece->cursors[i] =
            new_cursor(piece, guess_start(piece, piece->first + bits * i / HUF_CURSORS),
                       guess_start(piece, piece->first + bits * (i + 1) / HUF_CURSORS));
    run_cursors_to_their_ends(piece);
}

/* Decodes from a true position up to `end`, into the output of the segment at `start`. */
static huf_span decode_with_one_cursor(huf_piece *piece, size_t start, size_t *position, size_t end)
{
    huf_bit_reader reader = {piece->bits, *position, end};
    huf_span span = {.bytes = output_of(piece, start)};

    HUF_ASSERT_MARGIN(span.bytes + huf_bits_left(&reader) <=
                      piece->scratch + sizeof piece->scratch);
    span.size = piece->coder->decode(piece->table, &reader, span.bytes, huf_bits_left(&reader));
    *position = reader.position;
    return span;
}

/* Decodes from the true position and retraces the guess, always advancing the one that is behind,
 * until the two meet. The true bytes then replace those that were guessed up to there. If they do
 * not meet, the whole segment is decoded again. */
static huf_span join_segment(huf_piece *piece, const huf_cursor *cursor, size_t *position)
{
    uint8_t true_bytes[HUF_MAX_BITS_TO_MEET];
    size_t true_count = 0;
    size_t guessed_position = cursor->start;
    size_t true_position = *position;
    size_t limit = guessed_position + HUF_MAX_BITS_TO_MEET;
    uint8_t *guessed_bytes = output_of(piece, cursor->start);

    while (guessed_position != true_position && true_position < limit &&
           true_count < sizeof true_bytes) {
        if (guessed_position < true_position)
            guessed_position += piece->table->book.lengths[*guessed_bytes++];
        else
            true_position =
                huf_decode_one(piece->table, piece->bits, true_position, &true_bytes[true_count++]);
    }
    if (guessed_position != true_position) {
        piece->misses++;
        uncount(piece, output_of(piece, cursor->start), cursor->next);
        return decode_with_one_cursor(piece, cursor->start, position, cursor->end + HUF_MAX_DEPTH);
    }
    uncount(piece, output_of(piece, cursor->start), guessed_bytes);
    count(piece, true_bytes, true_count);
    *position = cursor->position;
    return (huf_span){memcpy(guessed_bytes - true_count, true_bytes, true_count),
                      (size_t)(cursor->next - guessed_bytes) + true_count, true};
}

size_t huf_piece_join(huf_piece *piece, size_t *position)
{
    size_t tail = piece->segment_count;
    size_t size = 0;

    piece->misses = 0;
    for (size_t i = 0; i < tail; i++) {
        HUF_ASSERT_MARGIN(is_within_margins(piece, &piece->cursors[i]));
        piece->spans[i] = join_segment(piece, &piece->cursors[i], position);
        HUF_ASSERT_MARGIN(
            piece->spans[i].bytes >=
            (i > 0 ? piece->spans[i - 1].bytes + piece->spans[i - 1].size : piece->scratch));
        size += piece->spans[i].size;
    }
    piece->spans[tail] =
        decode_with_one_cursor(piece, tail > 0 ? piece->cursors[tail - 1].end : piece->first,
                               position, piece->end + (piece->is_last ? 0 : HUF_MAX_DEPTH));
    size += piece->spans[tail].size;
    HUF_ASSERT_MARGIN(size <= HUF_MAX_PIECE_OUTPUT);
    if (!piece->is_last)
        huf_decoding_table_adapt(piece->table, piece->end, size);
    return size;
}

void huf_piece_copy(const huf_piece *piece, uint8_t *bytes)
{
    for (const huf_span *span = piece->spans; span <= &piece->spans[piece->segment_count]; span++) {
        bytes = mempcpy(bytes, span->bytes, span->size);
        if (!span->is_counted)
            count(piece, span->bytes, span->size);
    }
}

unsigned huf_piece_count_to_skip(const huf_piece *piece, unsigned before)
{
    if (before > 0)
        return before - 1;
    return 3 * piece->misses > 2 * piece->segment_count ? PIECES_TO_SKIP : 0;
}
