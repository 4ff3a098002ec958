#include "huf/io/first-pass.h"

#include <string.h>

typedef struct {
    huf_run *run;
    const huf_sink *copy;
    huf_survey *survey;
} surveying;

typedef struct {
    huf_slice slice;
    uint64_t counts[256];
} surveyor;

huf_status huf_slice_take(huf_run *run, huf_slice *slice)
{
    huf_status status = huf_run_take(run, slice->buffer, HUF_SLICE_SIZE, 0, &slice->input);
    slice->turn.is_last = slice->input.size < HUF_SLICE_SIZE;
    return status;
}

/* No two words give the same result from one state, so a lone change always shows. */
static uint64_t mix(uint64_t state, uint64_t word)
{
    state = (state ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return state << 31 | state >> 33;
}

/* A CRC would cost more than the coding itself. */
static uint64_t hash(const uint8_t *bytes, size_t size)
{
    enum {
        LANES = 4
    };
    uint64_t lanes[LANES] = {0};
    uint64_t result = size;
    for (; size >= sizeof lanes; size -= sizeof lanes) {
#pragma GCC unroll 4
        for (size_t i = 0; i < LANES; i++, bytes += sizeof(uint64_t)) {
            uint64_t word;
            memcpy(&word, bytes, sizeof word);
            lanes[i] = mix(lanes[i], word);
        }
    }
    for (size_t i = 0; i < LANES + size; i++)
        result = mix(result, i < LANES ? lanes[i] : bytes[i - LANES]);
    return result;
}

/* Weighted by its place, so that two slices cannot swap unnoticed. Memory is the caller's to keep
 * still. */
void huf_slice_fingerprint(const huf_run *run, huf_slice *slice)
{
    if (run->source.read)
        slice->fingerprint =
            hash(slice->input.bytes, slice->input.size) * (2 * slice->turn.number + 1);
}

static huf_status take(void *context, void *worker)
{
    return huf_slice_take(((surveying *)context)->run, worker);
}

static huf_status count(void *context, void *worker)
{
    surveyor *own = worker;
    memset(own->counts, 0, sizeof own->counts);
    huf_count_bytes(own->slice.input.bytes, own->slice.input.size, own->counts);
    huf_slice_fingerprint(((surveying *)context)->run, &own->slice);
    return HUF_OK;
}

static huf_status add_up(void *context, void *worker)
{
    const surveying *job = context;
    const surveyor *own = worker;
    const huf_input *input = &own->slice.input;
    for (size_t byte = 0; byte < 256; byte++)
        job->survey->counts[byte] += own->counts[byte];
    job->survey->size += input->size;
    job->survey->fingerprint += own->slice.fingerprint;
    return job->copy ? huf_run_write_to(job->run, job->copy, input->bytes, input->size) : HUF_OK;
}

huf_status huf_survey_source(huf_run *run, const huf_sink *copy, huf_survey *survey)
{
    const huf_pipeline pipeline = {.stages = {{take, true}, {count, false}, {add_up, true}},
                                   .worker_size = sizeof(surveyor)};
    *survey = (huf_survey){0};
    return huf_pipeline_run(&pipeline, run, &(surveying){run, copy, survey});
}
