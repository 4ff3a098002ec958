/* The classic format: the vectors, and every coder against the plain one. */
#include "check.h"
#include "samples.h"

#include "huf/buffer.h"
#include "huf/classic.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const huf_coder *const coders[] = {&huf_plain_coder, &huf_table_coder};
#define CODER_COUNT (sizeof coders / sizeof coders[0])

static huf_status convert(huf_operation operation, const huf_coder *coder, Bytes in, Bytes *out)
{
    void *data = NULL;
    huf_status status =
        huf_convert_buffer(operation, coder, in.data, in.size, &data, &out->size, NULL);
    out->data = data;
    return status;
}

static void expect(huf_operation operation, Bytes in, huf_status status, Bytes wanted)
{
    for (size_t i = 0; i < CODER_COUNT; i++) {
        Bytes out;
        CHECK_INT(convert(operation, coders[i], in, &out), status);
        CHECK(bytes_equal(out, wanted));
        free(out.data);
    }
}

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
        expect(huf_classic_decompress, packed, warns ? HUF_WARNING_TREE_MISFIT : HUF_OK, plain);
        if (strncmp(name, "exact-", 6) == 0)
            expect(huf_classic_compress, plain, HUF_OK, packed);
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
        expect(huf_classic_decompress, packed, vectors[i].status, (Bytes){0});
        free(packed.data);
    }
}

TEST(a_lone_leaf_with_mixed_bits_is_an_error)
{
    uint8_t file[] = {0x16, 0x15}; /* 000, then 1 and 'a', then 0101 */
    expect(huf_classic_decompress, (Bytes){file, 2}, HUF_ERROR_LONE_LEAF_MIXED, (Bytes){0});
}

static void check_round_trip(Bytes plain)
{
    Bytes packed;
    uint64_t counts[256] = {0};
    uint64_t predicted = 0;
    CHECK_INT(convert(huf_classic_compress, &huf_plain_coder, plain, &packed), HUF_OK);
    huf_count_bytes(plain.data, plain.size, counts);
    CHECK_INT(huf_classic_size(counts, &predicted), HUF_OK);
    CHECK_INT(predicted, packed.size);
    expect(huf_classic_compress, plain, HUF_OK, packed);
    expect(huf_classic_decompress, packed, HUF_OK, plain);
    free(packed.data);
    free(plain.data);
}

TEST(every_coder_writes_and_reads_what_the_plain_one_does)
{
    uint64_t seed = 2;
    for (SampleKind kind = 0; kind < SAMPLE_KINDS; kind++) {
        for (size_t size = 0; size < 70; size++)
            check_round_trip(sample_bytes(kind, size, &seed));
        for (int round = 0; round < 20; round++)
            check_round_trip(sample_bytes(kind, random_below(&seed, 40000), &seed));
        for (size_t size = HUF_CHUNK_SIZE - 1; size <= HUF_CHUNK_SIZE + 1; size++)
            check_round_trip(sample_bytes(kind, size, &seed));
        check_round_trip(sample_bytes(kind, 5 * HUF_CHUNK_SIZE + 77, &seed));
    }
}

TEST(every_coder_gives_a_damaged_file_the_same_verdict)
{
    uint64_t seed = 3;
    for (unsigned round = 0; round < 600; round++) {
        Bytes plain = sample_bytes(round % SAMPLE_KINDS, 1 + random_below(&seed, 9000), &seed);
        Bytes packed;
        Bytes decoded;
        CHECK_INT(convert(huf_classic_compress, &huf_table_coder, plain, &packed), HUF_OK);
        packed.data[random_below(&seed, packed.size)] ^= (uint8_t)(1 << random_below(&seed, 8));
        packed.size -= round % 5 == 0 ? random_below(&seed, packed.size) : 0;
        huf_status verdict = convert(huf_classic_decompress, &huf_plain_coder, packed, &decoded);
        expect(huf_classic_decompress, packed, verdict, decoded);
        free(plain.data);
        free(packed.data);
        free(decoded.data);
    }
}
