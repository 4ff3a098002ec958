/* Inputs long enough to be shared between threads, by every path. */
#include "check.h"
#include "paths.h"
#include "samples.h"

#include "huf/formats/chunk.h"
#include "huf/io/first-pass.h"

#include <stdlib.h>
#include <string.h>

TEST(several_slices_of_a_classic_file)
{
    uint64_t seed = 13;
    for (SampleKind kind = 0; kind < SAMPLE_KINDS; kind++) {
        for (size_t size = HUF_SLICE_SIZE - 1; size <= HUF_SLICE_SIZE + 1; size++)
            expect_round_trip(sample_bytes(kind, size, &seed));
        expect_round_trip(sample_bytes(kind, 9 * HUF_SLICE_SIZE + 77, &seed));
    }
}

/* Its parts decode at very different speeds, and each suits another kind of table and of group. */
TEST(a_file_whose_kind_of_data_keeps_changing)
{
    uint64_t seed = 16;
    Bytes plain = {calloc(1, HUF_MIN_SIZE_TO_COUNT_PAIRS), HUF_MIN_SIZE_TO_COUNT_PAIRS};
    for (size_t done = 0; done < plain.size;) {
        size_t size = random_below(&seed, HUF_SLICE_SIZE / 8);
        size_t zeros_in_ten = done < plain.size / 8 || done > plain.size / 8 * 7 ? 2 : 9;
        AUTO_BYTES part = sample_bytes((SampleKind)random_below(&seed, SAMPLE_KINDS), size, &seed);
        if (random_below(&seed, 10) >= zeros_in_ten && done + size <= plain.size)
            memcpy(plain.data + done, part.data, size);
        done += size;
    }
    expect_round_trip(plain);
}

TEST(several_chunks_of_a_checked_file)
{
    uint64_t seed = 9;
    for (size_t extra = 0; extra < 2; extra++) {
        AUTO_BYTES plain = sample_bytes(extra ? SAMPLE_GEOMETRIC : SAMPLE_SKEWED,
                                        2 * HUF_CHUNK_SIZE + extra, &seed);
        AUTO_BYTES packed = {0};
        CHECK_INT(convert_plainly(huf_run_compress, HUF_METHOD_CHECKED, plain, &packed), HUF_OK);
        expect_of_every_path(huf_run_compress, HUF_METHOD_CHECKED, plain, HUF_OK, packed);
        expect_of_every_path(huf_run_decompress, 0, packed, HUF_OK, plain);
    }
}

TEST(several_chunks_by_the_slower_methods)
{
    uint64_t seed = 14;
    AUTO_BYTES plain = sample_bytes(SAMPLE_GEOMETRIC, 2 * HUF_CHUNK_SIZE + 99, &seed);
    for (huf_method method = HUF_METHOD_STATIC_FR; method < HUF_METHOD_BEST; method++) {
        unsigned path = count_paths() - 1 - method % 2;
        AUTO_BYTES wanted = {0};
        AUTO_BYTES packed = {0};
        AUTO_BYTES decoded = {0};
        CHECK_INT(convert_plainly(huf_run_compress, method, plain, &wanted), HUF_OK);
        CHECK_INT(convert_by_path(path, huf_run_compress, method, plain, wanted.size, &packed),
                  HUF_OK);
        CHECK_INT(convert_by_path(path, huf_run_decompress, 0, packed, plain.size, &decoded),
                  HUF_OK);
        CHECK(bytes_equal(packed, wanted) && bytes_equal(decoded, plain));
    }
}

TEST(damage_anywhere_in_a_long_file_gets_the_same_verdict)
{
    uint64_t seed = 15;
    for (unsigned round = 0; round < 8; round++) {
        AUTO_BYTES plain = sample_bytes(SAMPLE_SKEWED, HUF_CHUNK_SIZE + HUF_SLICE_SIZE, &seed);
        AUTO_BYTES packed = {0};
        AUTO_BYTES decoded = {0};
        CHECK_INT(convert_plainly(huf_run_compress, round % 2, plain, &packed), HUF_OK);
        packed.data[random_below(&seed, packed.size)] ^= 4;
        packed.size -= round < 4 ? random_below(&seed, 999) : 0;
        huf_status verdict = convert_plainly(huf_run_decompress, 0, packed, &decoded);
        expect_of_every_path(huf_run_decompress, 0, packed, verdict, decoded);
    }
}
