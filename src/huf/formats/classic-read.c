/* Reads a classic file in one pass, as a pipeline over the pieces of multi-cursor.h. The format has
 * no checksum, so only some damage can be noticed. */
#include "huf/formats/classic.h"

#include "huf/io/pipeline.h"
#include "huf/trees/tree.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    huf_run *run;
    const huf_tree *tree;
    uint32_t length_divisor;
    unsigned padding;
    size_t header_bits;
    uint32_t forbidden_byte; /* a byte that must not come out, or HUF_NONE */
    bool checks_fit;         /* the decoded bytes are counted, to check the tree */

    size_t position;            /* of the next code, from the start of the next piece */
    atomic_uint pieces_to_skip; /* pieces to go before guessing is tried again */
    uint64_t counts[256];
    huf_status end_status; /* what is wrong with the end of the file, if anything */
} shared_state;

typedef struct {
    huf_worker base;
    uint8_t *destination;
    size_t size;
    huf_decoding_table table;
    huf_piece piece;
    uint8_t input[HUF_PIECE_SIZE + HUF_LOOKAHEAD];
    uint8_t output[HUF_MAX_PIECE_OUTPUT];
} worker_state;

HUF_ASSERT_IS_WORKER(worker_state, base);
_Static_assert((uint64_t)HUF_PIECES_PER_GATHER *HUF_MAX_PIECE_OUTPUT <= UINT32_MAX,
               "The uses of the table's entries must be gathered before they overflow.");

static huf_status read_input(void *context, void *worker)
{
    const shared_state *shared = context;
    worker_state *self = worker;
    huf_piece *piece = &self->piece;
    huf_input input;
    uint64_t start = 8 * shared->run->offset;
    huf_status status =
        huf_run_take(shared->run, self->input, HUF_PIECE_SIZE, HUF_LOOKAHEAD, &input);

    self->base.is_last = piece->is_last = input.size < HUF_PIECE_SIZE + HUF_LOOKAHEAD;
    piece->coder = shared->run->coder;
    piece->table = &self->table;
    piece->counts_bytes = shared->checks_fit;
    piece->bits = input.bytes;
    piece->end = piece->is_last ? 8 * input.size - shared->padding : 8 * HUF_PIECE_SIZE;

    /* A code can only start at a multiple of this from the end of the header. */
    uint32_t divisor = shared->length_divisor;
    piece->first = start == 0
                       ? shared->header_bits
                       : (divisor - (uint32_t)((start - shared->header_bits) % divisor)) % divisor;

    /* The last piece includes the bytes that it only looked ahead at, so take those too. */
    uint8_t remainder[HUF_LOOKAHEAD];
    return status == HUF_OK && piece->is_last
               ? huf_run_take(shared->run, remainder, sizeof remainder, 0, &input)
               : status;
}

static huf_status guess_piece(void *context, void *worker)
{
    const shared_state *shared = context;
    worker_state *self = worker;

    if (self->base.pieces_done == 0)
        huf_decoding_table_fill(&self->table, shared->tree,
                                self->base.is_last ? self->piece.end / 8 : UINT64_MAX);
    self->piece.destination = huf_run_next_destination(shared->run, 0);
    huf_piece_guess(&self->piece, shared->pieces_to_skip == 0);
    return HUF_OK;
}

static bool holds_byte(const huf_piece *piece, uint32_t byte)
{
    for (size_t i = 0; byte != HUF_NONE && i <= piece->segment_count; i++)
        if (memchr(piece->spans[i].bytes, (int)byte, piece->spans[i].size))
            return true;
    return false;
}

static huf_status check_end(const shared_state *shared, const huf_piece *last)
{
    if (shared->position < last->end)
        return HUF_ERROR_CODE_CUT;
    return huf_get_bits(&(huf_bit_reader){last->bits, last->end, 0}, shared->padding) == 0
               ? HUF_OK
               : HUF_ERROR_PADDING;
}

/* The end of the file is checked before the last write, so that a small damaged file prints
 * nothing. */
static huf_status join_piece(void *context, void *worker)
{
    shared_state *shared = context;
    worker_state *self = worker;
    huf_piece *piece = &self->piece;

    self->size = huf_piece_join(piece, &shared->position);
    shared->pieces_to_skip = huf_piece_count_to_skip(piece, shared->pieces_to_skip);
    if (holds_byte(piece, shared->forbidden_byte))
        return HUF_ERROR_LONE_LEAF_MIXED;
    shared->end_status = piece->is_last ? check_end(shared, piece) : HUF_OK;
    if (shared->end_status != HUF_OK && !(shared->run->options.flags & HUF_READ_TO_THE_CUT))
        return shared->end_status;
    shared->position -= piece->end;
    return huf_run_reserve(shared->run, self->size, self->output, &self->destination);
}

static huf_status copy_piece(void *context, void *worker)
{
    const worker_state *self = worker;

    (void)context;
    huf_piece_copy(&self->piece, self->destination);
    return HUF_OK;
}

static huf_status write_output(void *context, void *worker)
{
    const worker_state *self = worker;
    return huf_run_flush(((shared_state *)context)->run, self->destination, self->size);
}

static void gather_counts(void *context, void *worker)
{
    huf_decoding_table_move_counts(&((worker_state *)worker)->table,
                                   ((shared_state *)context)->counts);
}

static huf_status decode_data(shared_state *shared, const huf_tree *tree)
{
    const huf_pipeline pipeline = {
        .stages = {{read_input, true},
                   {guess_piece, false},
                   {join_piece, true},
                   {copy_piece, false},
                   {write_output, true}},
        .worker_size = sizeof(worker_state),
        .gather = shared->checks_fit ? gather_counts : NULL,
    };

    shared->tree = tree;
    shared->length_divisor = huf_length_divisor(tree);

    huf_status status = huf_pipeline_run(&pipeline, shared->run, shared);
    return status == HUF_OK ? shared->end_status : status;
}

/* A lone leaf followed by N equal bits means N times its byte. That is how a tree of two leaves
 * reads them, provided that its other leaf never comes out. */
static huf_status decode_lone_leaf(shared_state *shared, uint32_t byte, huf_bit_reader data)
{
    if (huf_bits_left(&data) == 0)
        return HUF_ERROR_LONE_LEAF_NO_COUNT;

    huf_tree *pair = huf_tree_for_lone_byte(byte, 0, huf_get_bit(&data));
    shared->forbidden_byte = byte ^ 1;

    huf_status status = pair ? decode_data(shared, pair) : HUF_ERROR_MEMORY;
    huf_tree_free(pair);
    return status;
}

static huf_status read_file(shared_state *shared, huf_input start, huf_tree **tree)
{
    shared->padding = huf_classic_padding(start.bytes);

    /* The padding is not in `start` if the file is longer, but even the largest tree ends well
     * before the bits that this leaves out. */
    size_t bit_count = 8 * start.size - shared->padding;
    huf_status status = huf_classic_read_tree(start.bytes, bit_count, NULL, tree);
    if (status != HUF_OK)
        return status;

    shared->position = shared->header_bits = huf_classic_header_bits(*tree);

    huf_bit_reader data = {start.bytes, shared->header_bits, bit_count};
    shared->forbidden_byte = HUF_NONE;
    status = (*tree)->node_count == 1 ? decode_lone_leaf(shared, (*tree)->nodes[0].symbol, data)
                                      : decode_data(shared, *tree);
    return status == HUF_OK && shared->checks_fit
               ? huf_tree_check_fit(*tree, shared->counts, &(uint64_t){0})
               : status;
}

huf_status huf_classic_read(huf_run *run, huf_input start, huf_tree **tree)
{
    if (start.size == 0)
        return huf_tree_build(NULL, 0, tree);

    shared_state *shared = calloc(1, sizeof *shared);
    if (!shared)
        return HUF_ERROR_MEMORY;
    shared->run = run;
    shared->checks_fit = !(run->options.flags & HUF_SKIP_FIT);

    huf_status status = read_file(shared, start, tree);
    free(shared);
    return status;
}
