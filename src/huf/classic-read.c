/* Reading a classic .HUF in one pass, and catching what damage can be caught. */
#include "classic.h"
#include "notation.h"
#include "tree.h"

#include <string.h>

/* A window that slides over the file. It is far larger than the largest tree. */
typedef struct {
    huf_bit_reader bits;
    size_t size; /* bytes in the window */
    bool at_end; /* the window holds the last byte of the file */
    unsigned padding;
} window;

/* Until the end shows, the last byte in hand may turn out to hold the padding: keep off it. */
static void set_end(window *in)
{
    in->bits.end = 8 * in->size - (in->at_end ? in->padding : 8);
}

/* Drops the bytes that are used up, and reads more behind the others. */
static huf_status slide(huf_run *run, window *in)
{
    uint8_t *bytes = run->space->input;
    size_t used = in->bits.position / 8;
    size_t kept = in->size - used;
    size_t added = 0;

    memmove(bytes, bytes + used, kept);
    huf_status status = huf_run_read(run, bytes + kept, HUF_CHUNK_SIZE - kept, &added);
    run->report.input_size += added;

    in->bits.bytes = bytes;
    in->bits.position %= 8;
    in->size = kept + added;
    in->at_end = in->size < HUF_CHUNK_SIZE;
    set_end(in);
    return status;
}

/* Decodes and counts all the data. If the byte `forbidden` comes out, it stops at once. */
static huf_status decode_data(huf_run *run, window *in, const huf_tree *tree, uint32_t forbidden,
                              uint64_t counts[256])
{
    uint8_t *bytes = run->space->output;

    run->coder->prepare_decode(&run->space->book, tree);
    for (;;) {
        size_t size = run->coder->decode(&run->space->book, &in->bits, bytes, HUF_CHUNK_SIZE);
        huf_count_bytes(bytes, size, counts);
        if (forbidden != HUF_NONE && counts[forbidden] > 0)
            return HUF_ERROR_LONE_LEAF_MIXED;

        bool needs_input = size < HUF_CHUNK_SIZE;
        if (needs_input && in->at_end) {
            /* Checked before the last write, so that a small damaged file prints nothing. */
            if (huf_bits_left(&in->bits) > 0)
                return HUF_ERROR_CODE_CUT;
            if (huf_get_bits(&in->bits, in->padding) != 0)
                return HUF_ERROR_PADDING;
            return huf_run_write(run, bytes, size);
        }

        huf_status status = huf_run_write(run, bytes, size);
        if (status == HUF_OK && needs_input)
            status = slide(run, in);
        if (status != HUF_OK)
            return status;
    }
}

/* A lone leaf followed by N equal bits means N times its byte. That is how a tree of two leaves
 * reads them, provided that its other leaf never comes out. */
static huf_status decode_lone_leaf(huf_run *run, window *in, uint32_t byte, uint64_t counts[256])
{
    if (huf_bits_left(&in->bits) == 0)
        return HUF_ERROR_LONE_LEAF_NO_COUNT;

    huf_bit_reader ahead = in->bits;
    huf_tree *pair = huf_tree_for_lone_byte(byte, 0, huf_get_bit(&ahead));
    if (!pair)
        return HUF_ERROR_MEMORY;

    huf_status status = decode_data(run, in, pair, byte ^ 1, counts);
    huf_tree_free(pair);
    return status;
}

/* A sound encoder stores an optimal tree, whatever its tie rule, with no leaf to spare. */
static huf_status check_fit(const huf_tree *stored, const uint64_t counts[256])
{
    huf_tree *optimal = NULL;
    huf_status status = huf_tree_build(counts, 256, &optimal);
    if (status != HUF_OK)
        return status;

    bool lone_byte_and_spare = optimal->node_count == 1 && stored->node_count == 3;
    bool fits = (stored->node_count == optimal->node_count || lone_byte_and_spare) &&
                huf_tree_bits(stored) == huf_tree_bits(optimal);
    huf_tree_free(optimal);
    return fits ? HUF_OK : HUF_WARNING_TREE_MISFIT;
}

static huf_status read_file(huf_run *run, huf_tree **tree)
{
    window in = {0};
    huf_status status = slide(run, &in);
    if (status != HUF_OK)
        return status;
    if (in.size == 0)
        return huf_tree_build(NULL, 0, tree);

    in.padding = huf_get_bits(&in.bits, HUF_PADDING_COUNT_BITS);
    set_end(&in);
    status = huf_notation_read(&in.bits, tree);
    if (status != HUF_OK)
        return status;

    uint64_t counts[256] = {0};
    if ((*tree)->node_count == 1)
        status = decode_lone_leaf(run, &in, (*tree)->nodes[0].symbol, counts);
    else
        status = decode_data(run, &in, *tree, HUF_NONE, counts);
    if (status != HUF_OK)
        return status;

    huf_tree_set_weights(*tree, counts);
    return check_fit(*tree, counts);
}

huf_status huf_classic_read(huf_run *run, huf_tree **tree)
{
    *tree = NULL;
    run->total = run->source.expected_size;

    huf_status status = read_file(run, tree);
    if (status < 0) {
        huf_tree_free(*tree);
        *tree = NULL;
    }
    return status;
}

huf_status huf_classic_decompress(huf_run *run)
{
    huf_tree *tree = NULL;
    huf_status status = huf_classic_read(run, &tree);

    huf_tree_free(tree);
    return status;
}
