/* What the library does only for speed, each against the plain way. */
#include "check.h"
#include "paths.h"
#include "samples.h"

#include "huf/formats/chunk.h"
#include "huf/formats/crc.h"
#include "huf/io/first-pass.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static void expect_counts(huf_counter *counter, const uint8_t *bytes, size_t size)
{
    uint64_t wanted[256] = {0};
    uint64_t found[2][256] = {{0}};
    for (size_t i = 0; i < size; i++)
        wanted[bytes[i]]++;

    huf_count_bytes(bytes, size, found[0]);
    huf_counter_add(counter, bytes, size);
    huf_counter_move_counts(counter, found[1]);
    CHECK(memcmp(found[0], wanted, sizeof wanted) == 0);
    CHECK(memcmp(found[1], wanted, sizeof wanted) == 0);
}

TEST(bytes_are_counted_alike_singly_and_in_pairs)
{
    static huf_counter counter;
    uint64_t seed = 1;
    memset(&counter, 0xAB, sizeof counter);
    huf_counter_start(&counter, 0);
    for (unsigned round = 0; counter.size < 2 * HUF_MIN_SIZE_TO_COUNT_PAIRS; round++) {
        AUTO_BYTES data = sample_bytes(round % SAMPLE_KINDS, 3 + random_below(&seed, 70000), &seed);
        expect_counts(&counter, data.data + round % 4, data.size - round % 4);
    }
    CHECK(counter.uses_pairs);

    /* Neither one odd byte nor a short pattern may pass for a run. */
    uint8_t bytes[2048] = {0};
    for (size_t odd = 0; odd < 32; odd++) {
        bytes[odd * 64 + odd] = 1;
        bytes[odd * 64 + 32 + odd % 8] = bytes[odd * 64 + 40 + odd % 8] = 2;
        bytes[odd * 64 + 48 + odd % 8] = bytes[odd * 64 + 56 + odd % 8] = 2;
    }
    expect_counts(&counter, bytes, sizeof bytes);
}

TEST(the_crc_is_that_of_zlib_at_every_size_and_offset)
{
    uint64_t seed = 2;
    AUTO_BYTES data = sample_bytes(SAMPLE_NOISE, 700, &seed);
    for (size_t start = 0; start <= data.size; start++) {
        uint32_t before = (uint32_t)random_next(&seed);
        CHECK_INT(huf_crc(before, data.data + start, data.size - start),
                  crc32_z(before, data.data + start, data.size - start));
    }
}

/* A guess that is given up, a long code and a tail without cursors are each counted in their own
 * way. */
TEST(decoded_bytes_are_counted_with_every_size_of_table)
{
    uint64_t seed = 3;
    for (size_t size = 8000; size < 5 * HUF_PIECE_SIZE; size *= 2)
        for (SampleKind kind = SAMPLE_SKEWED; kind <= SAMPLE_RUNS; kind++)
            expect_round_trip(sample_bytes(kind, size, &seed));
}

TEST(coding_in_place_changes_nothing_past_the_end_of_the_file)
{
    uint64_t seed = 6;
    for (size_t extra = 0; extra < 100; extra += 11) {
        AUTO_BYTES plain = sample_bytes(SAMPLE_GEOMETRIC, 2 * HUF_SLICE_SIZE + extra, &seed);
        AUTO_BYTES room = {malloc(4 * plain.size), 4 * plain.size};
        AUTO_BYTES wanted = {0};
        size_t size = room.size;
        memset(room.data, 0xAB, room.size);
        CHECK_INT(convert_plainly(huf_run_compress, HUF_METHOD_CLASSIC, plain, &wanted), HUF_OK);
        CHECK_INT(huf_compress_into(plain.data, plain.size, room.data, &size, NULL), HUF_OK);
        CHECK(bytes_equal((Bytes){room.data, size}, wanted));
        for (size_t i = size; i < size + 64; i++)
            CHECK_INT(room.data[i], 0xAB);
    }
}

typedef struct {
    huf_worker base;
    unsigned pieces;
} counting_worker;

typedef struct {
    unsigned pieces;
    unsigned most_at_once;
} piece_totals;

#define PIECES (4 * HUF_PIECES_PER_GATHER + 1)

static huf_status count_piece(void *context, void *worker)
{
    counting_worker *self = worker;

    (void)context;
    self->pieces = self->base.pieces_done == 0 ? 1 : self->pieces + 1;
    self->base.is_last = self->base.piece_number == PIECES - 1;
    return HUF_OK;
}

static void gather_pieces(void *context, void *worker)
{
    piece_totals *totals = context;
    counting_worker *self = worker;

    totals->pieces += self->pieces;
    totals->most_at_once =
        self->pieces > totals->most_at_once ? self->pieces : totals->most_at_once;
    self->pieces = 0;
}

TEST(a_pipeline_gathers_every_count_once_and_before_it_can_overflow)
{
    const huf_pipeline pipeline = {
        .stages = {{count_piece, true}},
        .worker_size = sizeof(counting_worker),
        .gather = gather_pieces,
    };
    for (unsigned threads = 1; threads <= 3; threads++) {
        piece_totals totals = {0};
        huf_run run = {.options.threads = threads};
        CHECK_INT(huf_pipeline_run(&pipeline, &run, &totals), HUF_OK);
        CHECK_INT(totals.pieces, PIECES);
        CHECK_INT(totals.most_at_once, HUF_PIECES_PER_GATHER);
    }
}

static size_t packed_size(huf_method method, Bytes plain)
{
    AUTO_BYTES packed = {0};
    CHECK_INT(convert_by_path(count_paths() - 1, huf_run_compress, method, plain,
                              2 * plain.size + 64, &packed),
              HUF_OK);
    return packed.size;
}

TEST(the_adaptive_method_never_gains_more_than_best_counts_on)
{
    uint64_t seed = 4;
    unsigned wins = 0;
    for (unsigned round = 0; round < 40 * SAMPLE_KINDS; round++) {
        AUTO_BYTES plain = sample_bytes(round % SAMPLE_KINDS, 1 + random_below(&seed, 3000), &seed);
        size_t adaptive = packed_size(HUF_METHOD_ADAPTIVE, plain);
        size_t checked = packed_size(HUF_METHOD_CHECKED, plain);
        CHECK(checked <= adaptive + HUF_MAX_ADAPTIVE_GAIN);
        wins += adaptive < checked;
    }
    CHECK(wins > 0);
}

TEST(best_is_within_a_thousandth_of_every_method_on_a_long_chunk)
{
    uint64_t seed = 5;
    for (SampleKind kind = 0; kind < SAMPLE_KINDS; kind++) {
        AUTO_BYTES plain = sample_bytes(kind, 200000, &seed);
        size_t best = packed_size(HUF_METHOD_BEST, plain);
        for (huf_method method = HUF_METHOD_CHECKED; method < HUF_METHOD_BEST; method++)
            CHECK(best <=
                  packed_size(method, plain) + (method == HUF_METHOD_ADAPTIVE ? best / 1000 : 0));
    }
}
