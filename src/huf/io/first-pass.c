#include "huf/io/first-pass.h"

#include <string.h>

typedef struct {
    huf_run *run;
    const huf_sink *copy;
    uint64_t *counts;
    atomic_uint_least64_t fingerprint;
} shared_state;

typedef struct {
    huf_slice slice;
    huf_counter counter;
} worker_state;

HUF_ASSERT_IS_WORKER(worker_state, slice.base);
_Static_assert((uint64_t)HUF_PIECES_PER_GATHER *HUF_SLICE_SIZE <= UINT32_MAX,
               "The counts of pairs must be gathered before they overflow.");

huf_status huf_slice_take(huf_run *run, huf_slice *slice)
{
    huf_status status = huf_run_take(run, slice->buffer, HUF_SLICE_SIZE, 0, &slice->input);
    slice->base.is_last = slice->input.size < HUF_SLICE_SIZE;
    return status;
}

/* From one state, no two words give the same result, so a change to a single word always shows. */
static uint64_t mix(uint64_t state, uint64_t word)
{
    state = (state ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return state << 31 | state >> 33;
}

/* A CRC would cost more than the coding itself. This keeps several states, so that the processor
 * can mix several words at once. */
static uint64_t hash(const uint8_t *bytes, size_t size)
{
    enum {
        STATES = 8
    };

    uint64_t states[STATES] = {0};
    uint64_t result = size;
    for (; size >= sizeof states; size -= sizeof states) {
#pragma GCC unroll 8
        for (size_t i = 0; i < STATES; i++, bytes += sizeof(uint64_t)) {
            uint64_t word;
            memcpy(&word, bytes, sizeof word);
            states[i] = mix(states[i], word);
        }
    }
    for (size_t i = 0; i < STATES + size; i++)
        result = mix(result, i < STATES ? states[i] : bytes[i - STATES]);
    return result;
}

/* The hash is multiplied by a number that depends on the slice's position, so that two slices
 * cannot swap unnoticed. */
uint64_t huf_slice_fingerprint(const huf_run *run, const huf_slice *slice)
{
    return run->source.read
               ? hash(slice->input.bytes, slice->input.size) * (2 * slice->base.piece_number + 1)
               : 0;
}

static huf_status read_input(void *context, void *worker)
{
    return huf_slice_take(((shared_state *)context)->run, worker);
}

static huf_status count_slice(void *context, void *worker)
{
    shared_state *shared = context;
    worker_state *self = worker;

    if (self->slice.base.pieces_done == 0)
        huf_counter_start(&self->counter, shared->run->source.expected_size);
    huf_counter_add(&self->counter, self->slice.input.bytes, self->slice.input.size);
    shared->fingerprint += huf_slice_fingerprint(shared->run, &self->slice);
    return HUF_OK;
}

static huf_status copy_slice(void *context, void *worker)
{
    const shared_state *shared = context;
    const huf_input *input = &((huf_slice *)worker)->input;

    return huf_run_write_to(shared->run, shared->copy, input->bytes, input->size);
}

static void gather_counts(void *context, void *worker)
{
    huf_counter_move_counts(&((worker_state *)worker)->counter, ((shared_state *)context)->counts);
}

/* With no copy to write, no stage but the first is ordered, so a slow thread holds no other up. */
huf_status huf_first_pass_run(huf_run *run, const huf_sink *copy, huf_first_pass *first_pass)
{
    const huf_pipeline pipeline = {
        .stages = {{read_input, true}, {count_slice, false}, {copy ? copy_slice : NULL, true}},
        .worker_size = sizeof(worker_state),
        .gather = gather_counts,
    };
    shared_state shared = {.run = run, .copy = copy, .counts = first_pass->counts};

    *first_pass = (huf_first_pass){0};

    huf_status status = huf_pipeline_run(&pipeline, run, &shared);
    first_pass->size = run->offset;
    first_pass->fingerprint = shared.fingerprint;
    return status;
}
