/* Writing a classic .HUF takes two passes: one to count the bytes, one to code them. */
#include "classic.h"
#include "notation.h"
#include "spool.h"
#include "survey.h"
#include "tree.h"

/* Students' decoders expect two leaves at least. */
huf_status huf_classic_tree(const uint64_t counts[256], huf_tree **tree)
{
    huf_status status = huf_tree_build(counts, 256, tree);
    if (status != HUF_OK || (*tree)->node_count != 1)
        return status;

    huf_node leaf = (*tree)->nodes[0];
    huf_tree_free(*tree);
    *tree = huf_tree_for_lone_byte(leaf.symbol, leaf.weight, 0);
    return *tree ? HUF_OK : HUF_ERROR_MEMORY;
}

static uint64_t header_bits(const huf_tree *tree)
{
    return HUF_PADDING_COUNT_BITS + huf_notation_bits(tree);
}

static unsigned padding_bits(const huf_tree *tree)
{
    unsigned in_last_byte = (unsigned)((header_bits(tree) + huf_tree_bits(tree) % 8) % 8);

    return (8 - in_last_byte) % 8;
}

void huf_classic_write_header(const huf_tree *tree, huf_bit_writer *writer)
{
    huf_put_bits(writer, padding_bits(tree), HUF_PADDING_COUNT_BITS);
    huf_notation_write(tree, writer);
}

static uint64_t file_size(const huf_tree *tree)
{
    if (tree->node_count == 0)
        return 0;

    /* In two parts, because the number of bits may not fit in 64. */
    uint64_t data_bits = huf_tree_bits(tree);
    return data_bits / 8 + (header_bits(tree) + data_bits % 8 + padding_bits(tree)) / 8;
}

huf_status huf_classic_size(const uint64_t counts[256], uint64_t *size)
{
    if (!size)
        return HUF_ERROR_ARGUMENT;

    huf_tree *tree = NULL;
    huf_status status = huf_classic_tree(counts, &tree);
    *size = status == HUF_OK ? file_size(tree) : 0;
    huf_tree_free(tree);
    return status;
}

/* Sends out the whole bytes, and keeps the unfinished one at the front. */
static huf_status flush(huf_run *run, huf_bit_writer *writer)
{
    size_t whole = writer->position / 8;
    huf_status status = huf_run_write(run, writer->bytes, whole);

    writer->position %= 8;
    if (writer->position > 0)
        writer->bytes[0] = writer->bytes[whole];
    return status;
}

/* Encodes in slices small enough to fit in the output even if every code is the longest. */
static huf_status encode_chunk(huf_run *run, const uint8_t *bytes, size_t size, uint32_t longest,
                               huf_bit_writer *writer)
{
    while (size > 0) {
        size_t slice = (8 * HUF_CHUNK_SIZE - writer->position) / longest;
        if (slice > size)
            slice = size;
        run->coder->encode(&run->space->book, bytes, slice, writer);
        bytes += slice;
        size -= slice;

        if (writer->position >= 8 * HUF_CHUNK_SIZE / 2) {
            huf_status status = flush(run, writer);
            if (status != HUF_OK)
                return status;
        }
    }
    return HUF_OK;
}

static huf_status encode_source(huf_run *run, const huf_tree *tree, huf_fingerprint expected,
                                huf_bit_writer *writer)
{
    uint8_t *chunk = run->space->input;
    uint32_t longest = huf_tree_height(tree);
    huf_fingerprint seen = {0};

    run->coder->prepare_encode(&run->space->book, tree);
    for (size_t size = HUF_CHUNK_SIZE; size == HUF_CHUNK_SIZE;) {
        huf_status status = huf_run_read(run, chunk, HUF_CHUNK_SIZE, &size);
        if (status != HUF_OK)
            return status;

        huf_fingerprint_add(&seen, chunk, size);
        if (seen.size > expected.size)
            return HUF_ERROR_SOURCE_CHANGED;
        status = encode_chunk(run, chunk, size, longest, writer);
        if (status != HUF_OK)
            return status;
    }

    bool same = seen.size == expected.size && seen.checksum == expected.checksum;
    return same ? HUF_OK : HUF_ERROR_SOURCE_CHANGED;
}

static huf_status write_file(huf_run *run, const huf_tree *tree, huf_fingerprint expected)
{
    huf_bit_writer writer = {.bytes = run->space->output};
    huf_classic_write_header(tree, &writer);
    huf_status status = encode_source(run, tree, expected, &writer);
    if (status != HUF_OK)
        return status;
    huf_put_bits(&writer, 0, padding_bits(tree));
    return flush(run, &writer);
}

static huf_status second_pass(huf_run *run, const huf_survey *survey)
{
    if (survey->fingerprint.size == 0)
        return HUF_OK; /* an empty input gives an empty file */

    int error = run->source.rewind(run->source.context);
    if (error)
        return huf_run_fail(run, HUF_ERROR_READ, error);
    run->total = 2 * survey->fingerprint.size;

    huf_tree *tree = NULL;
    huf_status status = huf_classic_tree(survey->counts, &tree);
    if (status == HUF_OK)
        status = write_file(run, tree, survey->fingerprint);
    huf_tree_free(tree);
    return status;
}

/* A pipe cannot be read twice, so the second pass reads a copy made during the first. */
static huf_status compress_through_spool(huf_run *run)
{
    huf_descriptor spool;
    int error = huf_spool_open(&spool);
    if (error)
        return huf_run_fail(run, HUF_ERROR_SPOOL, error);

    huf_survey survey;
    huf_sink copy = huf_descriptor_sink(&spool);
    huf_status status = huf_survey_source(run, &copy, &survey);
    if (status == HUF_ERROR_WRITE)
        status = HUF_ERROR_SPOOL;

    if (status == HUF_OK) {
        huf_source pipe = run->source;
        run->source = huf_spool_source(&spool, survey.fingerprint.size);
        status = second_pass(run, &survey);
        run->source = pipe;
        if (status == HUF_ERROR_READ)
            status = HUF_ERROR_SPOOL;
    }
    huf_descriptor_close(&spool);
    return status;
}

huf_status huf_classic_compress(huf_run *run)
{
    run->total = 2 * run->source.expected_size;
    if (!run->source.rewind)
        return compress_through_spool(run);

    huf_survey survey;
    huf_status status = huf_survey_source(run, NULL, &survey);
    return status == HUF_OK ? second_pass(run, &survey) : status;
}
