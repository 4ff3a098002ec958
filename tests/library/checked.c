/* The checked format and its methods. */
#include "check.h"
#include "paths.h"
#include "samples.h"

#include "base/memory.h"
#include "huf/formats/adaptive.h"
#include "huf/formats/checked.h"
#include "huf/formats/chunk.h"

#include <string.h>

static Bytes pack(huf_method method, Bytes plain)
{
    Bytes packed;
    CHECK_INT(convert_plainly(huf_run_compress, method, plain, &packed), HUF_OK);
    return packed;
}

static huf_status unpack(Bytes packed)
{
    AUTO_BYTES plain = {0};
    return convert_plainly(huf_run_decompress, 0, packed, &plain);
}

static Bytes read_kept(huf_method method)
{
    AUTO_FREE char *path = format(VECTORS "/../kept/v1-%s.HUF", huf_method_name(method));
    return read_whole_file(path);
}

TEST(the_kept_file_of_each_method_is_still_read)
{
    AUTO_BYTES original = read_whole_file(VECTORS "/../kept/original.txt");
    for (huf_method method = 0; method <= HUF_METHOD_BEST; method++) {
        AUTO_BYTES kept = read_kept(method);
        CHECK(kept.size < original.size); /* so it is coded, not raw */
        expect_of_every_path(huf_run_decompress, 0, kept, HUF_OK, original);
    }
}

TEST(every_method_goes_there_and_back_and_best_is_the_smallest)
{
    uint64_t seed = 8;
    for (unsigned round = 0; round < 8 * SAMPLE_KINDS; round++) {
        size_t size = round < 3 * SAMPLE_KINDS ? round / 2 : random_below(&seed, 30000);
        AUTO_BYTES plain = sample_bytes(round % SAMPLE_KINDS, size, &seed);
        size_t smallest = SIZE_MAX;
        for (huf_method method = HUF_METHOD_CHECKED; method <= HUF_METHOD_BEST; method++) {
            AUTO_BYTES packed = pack(method, plain);
            AUTO_BYTES other = {0};
            AUTO_BYTES decoded = {0};
            CHECK_INT(convert_by_path(round + method, huf_run_compress, method, plain, packed.size,
                                      &other),
                      HUF_OK);
            CHECK_INT(convert_by_path(round, huf_run_decompress, 0, packed, size, &decoded),
                      HUF_OK);
            CHECK(bytes_equal(other, packed) && bytes_equal(decoded, plain));
            CHECK(packed.size <= size + 64 &&
                  (method != HUF_METHOD_BEST || packed.size == smallest));
            smallest = packed.size < smallest ? packed.size : smallest;
        }
    }
}

TEST(noise_hardly_grows)
{
    uint64_t seed = 10;
    AUTO_BYTES plain = sample_bytes(SAMPLE_NOISE, HUF_CHUNK_SIZE + 100000, &seed);
    AUTO_BYTES packed = pack(HUF_METHOD_BEST, plain);
    CHECK(packed.size <= plain.size + plain.size / 10000 + 64);
    CHECK_INT(unpack(packed), HUF_OK);
}

TEST(every_flipped_bit_every_cut_and_a_trailing_byte_are_errors)
{
    AUTO_BYTES text = bytes_copy("eeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee tete a tete", 44);
    for (huf_method method = HUF_METHOD_CHECKED; method <= HUF_METHOD_BEST; method++) {
        AUTO_BYTES packed = pack(method, text);
        AUTO_BYTES file = bytes_copy(packed.data, packed.size);
        for (size_t bit = 0; bit < 8 * file.size; bit++) {
            file.data[bit / 8] ^= (uint8_t)(1 << bit % 8);
            CHECK(unpack(file) <= HUF_ERROR_CHECKSUM);
            file.data[bit / 8] ^= (uint8_t)(1 << bit % 8);
        }
        for (size_t size = HUF_SIGNATURE_SIZE; size < file.size; size++)
            CHECK_INT(unpack((Bytes){file.data, size}), HUF_ERROR_CUT);
        CHECK_INT(unpack((Bytes){file.data, file.size + 1}), HUF_ERROR_TRAILING);
    }
}

TEST(a_swapped_or_dropped_chunk_is_an_error_and_is_not_written)
{
    const size_t chunk = HUF_CHUNK_HEADER_SIZE + HUF_CHUNK_SIZE + HUF_CRC_SIZE;
    uint64_t seed = 11;
    AUTO_BYTES plain = sample_bytes(SAMPLE_NOISE, 3 * HUF_CHUNK_SIZE, &seed);
    AUTO_BYTES packed = pack(HUF_METHOD_CHECKED, plain);
    AUTO_BYTES file = bytes_copy(packed.data, packed.size);
    uint8_t *second = file.data + HUF_CHECKED_HEADER_SIZE + chunk;
    memmove(second, second + chunk, chunk + HUF_CHUNK_HEADER_SIZE + HUF_CRC_SIZE);
    CHECK_INT(unpack((Bytes){file.data, file.size - chunk}), HUF_ERROR_CHECKSUM);
    memcpy(second + chunk, packed.data + HUF_CHECKED_HEADER_SIZE + chunk, chunk);

    huf_source source;
    Collector out = {.limit = SIZE_MAX};
    huf_sink sink = collector_sink(&out);
    write_whole_file("swapped", file.data, file.size);
    CHECK_INT(huf_source_open(&source, "swapped"), 0);
    CHECK_INT(
        huf_decompress(&source, &sink, &(huf_options){sizeof(huf_options), .threads = 3}, NULL),
        HUF_ERROR_CHECKSUM);
    CHECK(bytes_equal(out.bytes, (Bytes){plain.data, HUF_CHUNK_SIZE}));
    huf_source_close(&source);
    bytes_clear(&out.bytes);
}

TEST(a_buffer_that_is_too_small_is_named)
{
    uint8_t room[9];
    size_t size = sizeof room;
    CHECK_INT(huf_compress_into("abracadabrara", 13, room, &size, NULL), HUF_ERROR_NO_ROOM);
    size = 2;
    CHECK_INT(
        huf_decompress_into("\x4b\x0a\xe4\xb1\x2c\x76\x46\x9c\xf6\x90", 10, room, &size, NULL),
        HUF_ERROR_NO_ROOM);
}

static void check_invariant(const huf_adaptive *tree, const uint32_t counts[257])
{
    for (int place = tree->leaves[HUF_ESCAPE]; place < HUF_ADAPTIVE_PLACES; place++) {
        const huf_adaptive_node *node = &tree->nodes[place];
        CHECK(node->rank <= node[1].rank);
        if (huf_adaptive_is_inner(node)) {
            const huf_adaptive_node *left = &tree->nodes[node->symbol_or_child];
            CHECK(node->symbol_or_child + 1 < place &&
                  tree->parents[node->symbol_or_child / 2] == place);
            CHECK(node->rank / 2 == left[0].rank / 2 + left[1].rank / 2);
        } else {
            CHECK(tree->leaves[node->symbol_or_child] == place &&
                  node->rank / 2 == counts[node->symbol_or_child]);
        }
    }
}

TEST(vitters_invariant_holds_after_every_update)
{
    uint64_t seed = 12;
    for (unsigned round = 0; round < 5 * SAMPLE_KINDS; round++) {
        AUTO_BYTES plain = sample_bytes(round % SAMPLE_KINDS, 8000, &seed);
        uint32_t counts[257] = {0};
        huf_adaptive tree;
        huf_adaptive_init(&tree);
        for (size_t i = 0; i < plain.size; i++) {
            huf_adaptive_update(&tree, plain.data[i]);
            counts[plain.data[i]]++;
            check_invariant(&tree, counts);
        }
    }
}
