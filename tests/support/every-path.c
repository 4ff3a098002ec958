/* Apart from paths.c, which the fuzzers use without the harness. */
#include "check.h"
#include "paths.h"

#include <stdlib.h>
#include <string.h>

/* These are the counts behind the last verdict on a classic file, if it got as far as one. */
static uint64_t decoded_counts[256];
static bool has_decoded_counts;

static huf_status decompress_keeping_counts(huf_run *run)
{
    huf_tree *tree = NULL;
    huf_status status = huf_run_decompress_keeping_tree(run, &tree);

    has_decoded_counts = tree != NULL;
    for (uint32_t byte = 0; tree && byte < 256; byte++) {
        const huf_node *leaf = huf_tree_node(tree, huf_tree_leaf(tree, byte));
        decoded_counts[byte] = leaf ? leaf->weight : 0;
    }
    huf_tree_free(tree);
    return status;
}

void expect_of_every_path(huf_operation operation, huf_method method, Bytes in, huf_status status,
                          Bytes wanted)
{
    /* The input has no byte to spare either, so that a sanitizer sees any overrun. */
    AUTO_BYTES exact = {malloc(in.size + !in.size), in.size};
    if (in.size > 0)
        memcpy(exact.data, in.data, in.size);
    uint64_t counts[256] = {0};
    for (size_t i = 0; i < wanted.size; i++)
        counts[wanted.data[i]]++;
    operation = operation == huf_run_decompress ? decompress_keeping_counts : operation;

    /* A short input starts no thread, so one path for each coder is enough. */
    unsigned step = in.size < HUF_PIECE_SIZE / 2 ? THREAD_COUNTS : 1;
    for (unsigned path = (unsigned)(in.size % step); path < count_paths(); path += step) {
        AUTO_BYTES out = {0};
        size_t capacity = status < 0 ? 8 * in.size + (1 << 20) : wanted.size;
        has_decoded_counts = false;
        CHECK_INT(convert_by_path(path, operation, method, exact, capacity, &out), status);
        CHECK(bytes_equal(out, wanted));
        CHECK(!has_decoded_counts || memcmp(decoded_counts, counts, sizeof counts) == 0);
    }
}

void expect_round_trip(Bytes plain)
{
    Bytes packed;
    uint64_t counts[256] = {0};
    uint64_t predicted = 0;
    CHECK_INT(convert_plainly(huf_run_compress, HUF_METHOD_CLASSIC, plain, &packed), HUF_OK);
    huf_count_bytes(plain.data, plain.size, counts);
    CHECK_INT(huf_classic_size(counts, &predicted), HUF_OK);
    CHECK_INT(predicted, packed.size);
    expect_of_every_path(huf_run_compress, HUF_METHOD_CLASSIC, plain, HUF_OK, packed);
    expect_of_every_path(huf_run_decompress, HUF_METHOD_CLASSIC, packed, HUF_OK, plain);
    free(packed.data);
    free(plain.data);
}
