/* The walker of deflate, against zlib. */
#include "check.h"
#include "samples.h"

#include "base/memory.h"
#include "base/streams.h"
#include "sources/embedded/foreign.h"

#include <zlib.h>

/* This is what zlib says of a gzip file, when it stops after each block's tables and at its end. */
typedef struct {
    bool is_sound;
    uint64_t table_bits;
    uint64_t symbol_bits;
    uint32_t tree_count;
} Inflation;

static Inflation inflate_by_blocks(Bytes file)
{
    static uint8_t output[65536];
    z_stream stream = {.next_in = file.data, .avail_in = (uInt)file.size};
    Inflation found = {0};
    uint64_t block_start = 0;
    uint64_t first_symbol = 0;
    int status = inflateInit2(&stream, 16 + MAX_WBITS);

    while (status == Z_OK || (status == Z_BUF_ERROR && stream.data_type & (128 | 256))) {
        stream.next_out = output;
        stream.avail_out = sizeof output;
        status = inflate(&stream, Z_TREES);

        uint64_t position = 8 * (uint64_t)stream.total_in - (uint64_t)(stream.data_type & 63);
        unsigned type = 0;
        for (unsigned i = 0; i < 2 && block_start + 3 <= 8 * file.size; i++)
            type |= bytes_get_bit(file, (size_t)(block_start + 1 + i) ^ 7) << i;
        if (stream.data_type & 256) {
            first_symbol = position;
            found.table_bits += type > 0 ? position - block_start - 3 : 0;
            found.tree_count += type > 0 ? 1 + type : 0;
        } else if (stream.data_type & 128) {
            found.symbol_bits += type > 0 && first_symbol > 0 ? position - first_symbol : 0;
            block_start = position;
            first_symbol = 0;
        }
    }
    found.is_sound = status == Z_STREAM_END && stream.avail_in == 0;
    inflateEnd(&stream);
    return found;
}

static ForeignFile *walk(Bytes file, const huf_options *options)
{
    AUTO_PROBLEM *problem = NULL;
    huf_source source = memory_source(&file);
    ForeignFile *found =
        foreign_read(&source, "a.gz", (WalkRequest){.leaves_to_keep = SIZE_MAX}, options, &problem);

    CHECK(found || problem_is_cancellation(problem));
    return found;
}

TEST(the_blocks_and_their_bits_are_those_that_zlib_reads)
{
    static const int strategies[] = {Z_DEFAULT_STRATEGY, Z_HUFFMAN_ONLY, Z_RLE, Z_FIXED};
    uint64_t seed = 1;

    for (unsigned round = 0; round < 120; round++) {
        AUTO_BYTES data = sample_bytes(round % SAMPLE_KINDS,
                                       random_below(&seed, round % 7 ? 3000 : 500000), &seed);
        AUTO_BYTES file =
            gzip_bytes(data, (int)random_below(&seed, 5), RANDOM_CHOICE(&seed, strategies));
        Inflation wanted = inflate_by_blocks(file);
        ForeignFile *found = walk(file, NULL);

        check_note("round %u", round);
        CHECK(wanted.is_sound && !foreign_first_fault(found));
        CHECK_INT(found->tree_count, wanted.tree_count);
        CHECK_INT(found->bits[BITS_FOR_TABLES], wanted.table_bits);
        CHECK_INT(found->bits[BITS_FOR_CODES] + found->bits[BITS_EXTRA], wanted.symbol_bits);
        foreign_file_free(found);
    }
}

TEST(without_matches_the_literals_are_the_bytes)
{
    uint64_t seed = 2;
    uint64_t wanted[256] = {0};
    uint64_t counts[MAX_CODE_LEAVES] = {0};
    AUTO_BYTES data = sample_bytes(SAMPLE_GEOMETRIC, 200000, &seed);
    AUTO_BYTES file = gzip_bytes(data, 6, Z_HUFFMAN_ONLY);
    ForeignFile *found = walk(file, NULL);

    huf_count_bytes(data.data, data.size, wanted);
    for (const ForeignTree *tree = found->trees; tree < found->trees + found->tree_count; tree++)
        for (uint32_t i = 0; tree->kind == TREE_LITERAL_LENGTH && i < tree->leaf_count; i++)
            counts[tree->leaves[i].symbol] += tree->leaves[i].count;
    CHECK(memcmp(counts, wanted, sizeof wanted) == 0);
    CHECK(counts[256] > 1 && 3 * counts[256] == found->tree_count);
    CHECK_INT(found->bits[BITS_EXTRA], 0);
    foreign_file_free(found);
}

TEST(a_flipped_bit_is_damage_exactly_when_zlib_says_so)
{
    const size_t header_bits = 80;
    uint64_t seed = 3;

    for (unsigned round = 0; round < 4; round++) {
        AUTO_BYTES data = sample_bytes(round % 2 ? SAMPLE_RUNS : SAMPLE_SKEWED, 250, &seed);
        AUTO_BYTES file = gzip_bytes(data, 6, round < 2 ? Z_DEFAULT_STRATEGY : Z_FIXED);

        for (size_t bit = header_bits; bit < 8 * file.size; bit += 1 + round / 2 * 4) {
            bytes_flip_bit(file, bit);
            check_note("round %u, bit %zu", round, bit);

            ForeignFile *found = walk(file, NULL);
            CHECK_INT(!foreign_first_fault(found), inflate_by_blocks(file).is_sound);
            foreign_file_free(found);
            bytes_flip_bit(file, bit);
        }
    }
}

typedef struct {
    uint64_t done;
    uint64_t cancel_at;
} Watcher;

static void watch(void *context, uint64_t done, uint64_t total)
{
    Watcher *watcher = context;

    CHECK(done >= watcher->done && done <= total);
    watcher->done = done;
}

static bool is_cancelled(void *context)
{
    return ((Watcher *)context)->done >= ((Watcher *)context)->cancel_at;
}

TEST(a_walk_shows_progress_and_can_be_cancelled)
{
    uint64_t seed = 4;
    AUTO_BYTES data = sample_bytes(SAMPLE_SKEWED, 900000, &seed);
    AUTO_BYTES file = gzip_bytes(data, 1, Z_HUFFMAN_ONLY);
    Watcher watcher = {0, UINT64_MAX};
    huf_options options = {sizeof options, .progress = watch, .cancelled = is_cancelled,
                           .context = &watcher};

    foreign_file_free(walk(file, &options));
    CHECK_INT(watcher.done, file.size);
    watcher = (Watcher){0, 1};
    CHECK(!walk(file, &options) && watcher.done < file.size / 2);
}
