#include "survey.h"

#include <string.h>
#include <zlib.h>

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

/* Weighted by its place, so that two slices cannot swap unnoticed. Memory is the caller's to keep
 * still. */
void huf_slice_fingerprint(const huf_run *run, huf_slice *slice)
{
    if (run->source.read)
        slice->fingerprint =
            crc32_z(0, slice->input.bytes, slice->input.size) * (2 * slice->turn.number + 1);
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
