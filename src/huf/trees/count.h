/* Counts the bytes of a long stream, piece by piece. It gives what huf_count_bytes() does, but
 * sooner, because it counts pairs of bytes: one increment then stands for two. */
#pragma once

#include <huf.h>

/* The sizes of slices, pieces and chunks are multiples of this. Some tests shrink it, so that a
 * short input spans many of them. */
#ifndef HUF_KIB
#define HUF_KIB 1024
#endif

#define HUF_BYTE_PAIRS 65536

/* The tables of pairs take fresh pages to set up, which only a long stream repays. */
#define HUF_MIN_SIZE_TO_COUNT_PAIRS ((size_t)4096 * HUF_KIB)

typedef struct {
    uint64_t expected_size;
    uint64_t size;        /* of all that it was given since it was started */
    uint64_t counts[256]; /* of the bytes that were counted singly */
    bool uses_pairs;      /* until then, `pair_counts` is not even cleared */

    /* Neighbouring pairs go to different tables, so that equal ones do not wait for each other. The
     * spare entries keep the two from competing for the same cache lines. */
    uint32_t pair_counts[2][HUF_BYTE_PAIRS + 80];
} huf_counter;

/* `expected_size` is that of the whole stream, or 0 if it is unknown. */
void huf_counter_start(huf_counter *counter, uint64_t expected_size);

/* Returns the size of the stream, as far as it is known. */
uint64_t huf_counter_stream_size(const huf_counter *counter);

/* The counts must be moved out before they hold 4 GiB, since a pair's has 32 bits. */
void huf_counter_add(huf_counter *counter, const uint8_t *bytes, size_t size);

/* Adds the counter's counts to `totals`, and sets them back to zero. */
void huf_counter_move_counts(huf_counter *counter, uint64_t totals[256]);
