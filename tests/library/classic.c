/* The classic format: the vectors, and every coder against the plain one. */
#include "check.h"
#include "paths.h"
#include "samples.h"

#include "huf/formats/classic.h"
#include "huf/trees/tree.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Bytes read_vector(const char *name, const char *extension)
{
    char path[4096];
    snprintf(path, sizeof path, "%s/%.*s.%s", VECTORS, (int)strcspn(name, "."), name, extension);
    return read_whole_file(path);
}

TEST(good_vectors_get_their_verdict)
{
    glob_t found;
    CHECK_INT(glob(VECTORS "/*.DEC", 0, NULL, &found), 0);
    CHECK_INT(found.gl_pathc, 14);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *name = basename(found.gl_pathv[i]);
        Bytes packed = read_vector(name, "HUF");
        Bytes plain = read_vector(name, "DEC");
        bool warns = strncmp(name, "warn-", 5) == 0;
        expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, packed,
                             warns ? HUF_WARNING_TREE_MISFIT : HUF_OK, plain);
        if (strncmp(name, "exact-", 6) == 0)
            expect_of_every_path(huf_run_compress, HUF_METHOD_CLASSIC, plain, HUF_OK, packed);
        free(packed.data);
        free(plain.data);
    }
    globfree(&found);
}

TEST(bad_vectors_get_their_own_error)
{
    static const struct {
        const char *name;
        huf_status status;
    } vectors[] = {
        {"bad-byte-on-two-leaves", HUF_ERROR_TREE_DUPLICATE},
        {"bad-endless-tree", HUF_ERROR_TREE_TOO_DEEP},
        {"bad-ends-inside-a-code", HUF_ERROR_CODE_CUT},
        {"bad-lone-leaf-no-count", HUF_ERROR_LONE_LEAF_NO_COUNT},
        {"bad-padding-not-zero", HUF_ERROR_PADDING},
        {"bad-tree-cut", HUF_ERROR_TREE_CUT},
    };
    for (size_t i = 0; i < sizeof vectors / sizeof vectors[0]; i++) {
        Bytes packed = read_vector(vectors[i].name, "HUF");
        expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, packed, vectors[i].status,
                             (Bytes){0});
        free(packed.data);
    }
}

TEST(a_lone_leaf_with_mixed_bits_is_an_error)
{
    uint8_t file[] = {0x16, 0x15}; /* 000, then 1 and 'a', then 0101 */
    expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, (Bytes){file, 2},
                         HUF_ERROR_LONE_LEAF_MIXED, (Bytes){0});
}

TEST(every_coder_writes_and_reads_what_the_plain_one_does)
{
    uint64_t seed = 2;
    for (SampleKind kind = 0; kind < SAMPLE_KINDS; kind++) {
        for (size_t size = 0; size < 70; size++)
            expect_round_trip(sample_bytes(kind, size, &seed));
        for (int round = 0; round < 20; round++)
            expect_round_trip(sample_bytes(kind, random_below(&seed, 40000), &seed));
    }
}

TEST(every_coder_gives_a_damaged_file_the_same_verdict)
{
    uint64_t seed = 3;
    for (unsigned round = 0; round < 600; round++) {
        Bytes plain = sample_bytes(round % SAMPLE_KINDS, 1 + random_below(&seed, 9000), &seed);
        Bytes packed;
        Bytes decoded;
        CHECK_INT(convert_plainly(huf_run_compress, HUF_METHOD_CLASSIC, plain, &packed), HUF_OK);
        packed.data[random_below(&seed, packed.size)] ^= (uint8_t)(1 << random_below(&seed, 8));
        packed.size -= round % 5 == 0 ? random_below(&seed, packed.size) : 0;
        huf_status verdict =
            convert_plainly(huf_run_decompress, HUF_METHOD_CLASSIC, packed, &decoded);
        expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, packed, verdict, decoded);
        free(plain.data);
        free(packed.data);
        free(decoded.data);
    }
}

/* Noise has codes of 8 bits, so these sizes put the end of the file all around that of a piece. */
TEST(a_file_may_end_anywhere_near_the_end_of_a_piece)
{
    uint64_t seed = 4;
    for (size_t size = HUF_PIECE_SIZE - 324; size < HUF_PIECE_SIZE + HUF_LOOKAHEAD - 316;
         size += size % 512 < 186 || size % 512 > 196 ? 37 : 1)
        expect_round_trip(sample_bytes(SAMPLE_NOISE, size, &seed));
}

/* Each level of this tree has a leaf, so it has every length of code. */
static huf_tree *ladder(uint32_t leaves)
{
    huf_tree *tree = huf_tree_new(256);
    uint32_t top = huf_tree_add_leaf(tree, 0, 0);
    for (uint32_t byte = 1; byte < leaves; byte++)
        top = huf_tree_join(tree, huf_tree_add_leaf(tree, byte, 0), top);
    huf_tree_set_depths(tree);
    return tree;
}

TEST(codes_past_32_and_64_bits_are_written_and_read)
{
    static const uint32_t sizes[] = {18, 18, 40, 40, 57, 58, 70, 256};
    static huf_codebook book;
    static huf_pair_codes pairs;
    uint64_t seed = 5;
    for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
        huf_tree *tree = ladder(sizes[i]);
        AUTO_BYTES plain = sample_bytes(SAMPLE_NOISE, 60000, &seed);
        uint64_t counts[256] = {0};
        for (size_t j = 0; j < plain.size; j++)
            counts[plain.data[j] = (uint8_t)(plain.data[j] % sizes[i])]++;
        huf_tree_set_weights(tree, counts);
        huf_codebook_fill(&book, tree);
        if (i % 2 == 1 || sizes[i] == 57)
            huf_codebook_add_pairs(&book, &pairs);
        for (const huf_coder *const *coder = huf_coders; *coder; coder++) {
            AUTO_BYTES packed = {
                malloc(HUF_MAX_CLASSIC_HEADER_SIZE + (size_t)(huf_tree_bits(tree) / 8)), 0};
            huf_bit_writer writer = {packed.data, 0};
            huf_classic_write_header(tree, &writer);
            (huf_coder_is_supported(*coder) ? *coder : &huf_plain_coder)
                ->encode(&book, plain.data, plain.size, &writer);
            packed.size = (writer.position + 7) / 8;
            if (coder == huf_coders)
                expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, packed,
                                     HUF_WARNING_TREE_MISFIT, plain);
            AUTO_BYTES decoded = {0};
            convert_plainly(huf_run_decompress, HUF_METHOD_CLASSIC, packed, &decoded);
            CHECK(bytes_equal(decoded, plain));
        }
        huf_tree_free(tree);
    }
}

TEST(a_size_is_exact_for_counts_past_32_bits)
{
    const uint64_t counts[256] = {UINT64_C(1) << 40, UINT64_C(1) << 33, 1};
    uint64_t size = 0;
    CHECK_INT(huf_classic_size(counts, &size), HUF_OK);
    CHECK_INT(size, (UINT64_C(1) << 37) + (UINT64_C(1) << 31) + 5);
}
