/* Writes a classic file in two passes over the source: one counts the bytes, and one codes them.
 *
 * In the second, each slice is coded on its own as if it began on a byte boundary. Once the slices
 * before it are coded, its true position is known, and its bits are shifted there. A lone thread
 * that writes to memory knows that position from the start, and codes the slice in place. */
#include "huf/formats/classic.h"

#include "huf/io/first-pass.h"
#include "huf/io/spool.h"

#include <stdlib.h>
#include <string.h>

/* These are the last `count` bits of the output, which do not fill a byte. They are at the top of
 * `byte`. */
typedef struct {
    uint8_t byte;
    unsigned count;
} partial_byte;

typedef struct {
    huf_run *run;
    const huf_first_pass *first_pass;
    huf_codebook book;
    uint64_t fingerprint;
    partial_byte pending; /* left over by the slices so far */
    huf_pair_codes pairs;
} shared_state;

typedef struct {
    huf_slice slice;
    uint64_t fingerprint;
    huf_bit_writer bits; /* in `coded`, or already in the output */
    partial_byte before; /* left over by the slices before this one */
    uint8_t *destination;
    size_t size; /* the bytes that this slice adds to the output */
    uint8_t coded[];
} worker_state;

HUF_ASSERT_IS_WORKER(worker_state, slice.base);

static huf_status read_input(void *context, void *worker)
{
    const shared_state *shared = context;
    huf_status status = huf_slice_take(shared->run, worker);

    return status == HUF_OK && shared->run->offset > shared->first_pass->size
               ? HUF_ERROR_SOURCE_CHANGED
               : status;
}

static size_t max_coded_size(const shared_state *shared)
{
    _Static_assert(HUF_SLICE_SIZE % 8 == 0, "The division must be exact.");
    return HUF_MAX_CLASSIC_HEADER_SIZE + HUF_SLICE_SIZE / 8 * shared->book.max_length;
}

/* Returns where the slice can be coded in the output itself, or NULL. The coder touches a few bytes
 * after the slice, so enough input must follow for those to be part of the file. */
static uint8_t *find_place_in_output(const shared_state *shared)
{
    uint8_t *place = huf_run_next_destination(shared->run, max_coded_size(shared));

    return place && shared->first_pass->size - shared->run->offset >=
                        (uint64_t)8 * (HUF_CODER_SLACK + 1)
               ? place
               : NULL;
}

static huf_status encode(void *context, void *worker)
{
    shared_state *shared = context;
    worker_state *self = worker;
    huf_bit_writer bits = {self->coded, 0};
    uint8_t *in_place = find_place_in_output(shared);

    if (in_place) {
        *in_place = shared->pending.byte;
        bits = (huf_bit_writer){in_place, shared->pending.count};
        shared->pending = (partial_byte){0};
    }
    if (self->slice.base.piece_number == 0)
        huf_classic_write_header(shared->book.tree, &bits);
    shared->run->coder->encode(&shared->book, self->slice.input.bytes, self->slice.input.size,
                               &bits);
    HUF_ASSERT_MARGIN((bits.position + 7) / 8 + HUF_CODER_SLACK <= max_coded_size(shared));
    memset(bits.bytes + (bits.position + 7) / 8, 0, HUF_CODER_SLACK);
    self->bits = bits;
    self->fingerprint = huf_slice_fingerprint(shared->run, &self->slice);
    return HUF_OK;
}

/* Returns a byte of the coded slice as it is once the bits of `before` are put in front. */
static uint8_t shifted_byte(const worker_state *self, size_t index)
{
    unsigned carried = index > 0 ? (unsigned)self->bits.bytes[index - 1] << (8 - self->before.count)
                                 : self->before.byte;
    return (uint8_t)(carried | (unsigned)self->bits.bytes[index] >> self->before.count);
}

static huf_status reserve_output(void *context, void *worker)
{
    shared_state *shared = context;
    worker_state *self = worker;
    size_t bits = shared->pending.count + self->bits.position;
    bool is_last = self->slice.base.is_last;

    self->before = shared->pending;
    self->size = (bits + (is_last ? 7 : 0)) / 8;
    shared->pending = (partial_byte){shifted_byte(self, bits / 8), bits % 8};
    shared->fingerprint += self->fingerprint;
    if (is_last && (shared->run->offset != shared->first_pass->size ||
                    shared->fingerprint != shared->first_pass->fingerprint))
        return HUF_ERROR_SOURCE_CHANGED;
    return huf_run_reserve(shared->run, self->size, self->coded, &self->destination);
}

/* Puts shifted_byte() of every index in the destination, sixteen at a time where it can. It goes
 * from the end back, since the destination may be `coded` itself. The masks drop the bits that
 * cross from one byte of a pair to the other, so the machine's byte order does not matter. */
static huf_status shift_slice(void *context, void *worker)
{
    typedef uint16_t byte_pairs __attribute__((vector_size(16)));
    const worker_state *self = worker;
    const uint8_t *coded = self->bits.bytes;
    uint8_t *destination = self->destination;
    int count = (int)self->before.count;
    uint16_t own_bits_mask = (uint16_t)((0xFF >> count) * 0x101);
    size_t remaining = self->size;

    (void)context;
    if (count == 0 && destination == coded)
        return HUF_OK;
    for (; remaining > sizeof(byte_pairs); remaining -= sizeof(byte_pairs)) {
        byte_pairs bytes;
        byte_pairs earlier;
        memcpy(&bytes, coded + remaining - sizeof bytes, sizeof bytes);
        memcpy(&earlier, coded + remaining - sizeof bytes - 1, sizeof bytes);
        bytes =
            (bytes >> count & own_bits_mask) | (earlier << (8 - count) & (uint16_t)~own_bits_mask);
        memcpy(destination + remaining - sizeof bytes, &bytes, sizeof bytes);
    }
    while (remaining-- > 0)
        destination[remaining] = shifted_byte(self, remaining);
    return HUF_OK;
}

static huf_status write_output(void *context, void *worker)
{
    const worker_state *self = worker;
    return huf_run_flush(((shared_state *)context)->run, self->destination, self->size);
}

static huf_status write_file(huf_run *run, const huf_first_pass *first_pass, const huf_tree *tree)
{
    shared_state *shared = malloc(sizeof *shared);
    if (!shared)
        return HUF_ERROR_MEMORY;
    shared->run = run;
    shared->first_pass = first_pass;
    shared->fingerprint = 0;
    shared->pending = (partial_byte){0};
    huf_prepare_encoding(tree, first_pass->size, &shared->book, &shared->pairs);

    const huf_pipeline pipeline = {
        .stages = {{read_input, true},
                   {encode, false},
                   {reserve_output, true},
                   {shift_slice, false},
                   {write_output, true}},
        .worker_size = sizeof(worker_state) + max_coded_size(shared),
    };
    run->report.data_bits = huf_tree_bits(tree);

    huf_status status = huf_pipeline_run(&pipeline, run, shared);
    free(shared);
    return status;
}

static huf_status second_pass(huf_run *run, const huf_first_pass *first_pass)
{
    if (first_pass->size == 0)
        return HUF_OK; /* an empty input gives an empty file */

    huf_tree *tree = NULL;
    huf_status status = huf_run_rewind(run);
    run->total = 2 * first_pass->size;
    if (status == HUF_OK)
        status = huf_classic_tree(first_pass->counts, &tree);
    if (status == HUF_OK)
        status = write_file(run, first_pass, tree);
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

    huf_first_pass first_pass;
    huf_sink copy = huf_descriptor_sink(&spool);
    huf_status status = huf_first_pass_run(run, &copy, &first_pass);
    if (status == HUF_ERROR_WRITE)
        status = HUF_ERROR_SPOOL;
    if (status == HUF_OK) {
        huf_source pipe = run->source;
        run->source = huf_spool_source(&spool, first_pass.size);
        status = second_pass(run, &first_pass);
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
    if (run->source.read && !run->source.rewind)
        return compress_through_spool(run);

    huf_first_pass first_pass;
    huf_status status = huf_first_pass_run(run, NULL, &first_pass);
    return status == HUF_OK ? second_pass(run, &first_pass) : status;
}
