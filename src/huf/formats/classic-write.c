/* Writing a classic .HUF takes two passes: one to count the bytes, one to code them.
 *
 * In the second, each slice is coded on its own as if it began a byte. Once the slices before it
 * have said where it really begins, it is shifted into place. */
#include "huf/formats/classic.h"

#include "huf/io/first-pass.h"
#include "huf/io/spool.h"

#include <stdlib.h>
#include <string.h>

/* The bits that do not yet fill a byte, at the top of `byte`. */
typedef struct {
    uint8_t byte;
    unsigned count;
} leftover;

typedef struct {
    huf_run *run;
    const huf_survey *survey;
    huf_codebook book;
    uint64_t fingerprint;
    leftover pending;
} writing;

typedef struct {
    huf_slice slice;
    size_t bit_count;
    leftover before;
    uint8_t *place;
    size_t size;
    uint8_t coded[];
} writer;

static huf_status take(void *context, void *worker)
{
    const writing *job = context;
    huf_status status = huf_slice_take(job->run, worker);
    return status == HUF_OK && job->run->offset > job->survey->size ? HUF_ERROR_SOURCE_CHANGED
                                                                    : status;
}

static huf_status encode(void *context, void *worker)
{
    const writing *job = context;
    writer *own = worker;
    huf_bit_writer bits = {own->coded, 0};
    if (own->slice.turn.number == 0)
        huf_classic_write_header(job->book.tree, &bits);
    job->run->coder->encode(&job->book, own->slice.input.bytes, own->slice.input.size, &bits);
    memset(own->coded + (bits.position + 7) / 8, 0, HUF_CODER_SLACK);
    own->bit_count = bits.position;
    huf_slice_fingerprint(job->run, &own->slice);
    return HUF_OK;
}

/* A byte of the slice, once the leftover is put in front of it. */
static uint8_t shifted_byte(const writer *own, size_t index)
{
    unsigned carried =
        index > 0 ? (unsigned)own->coded[index - 1] << (8 - own->before.count) : own->before.byte;
    return (uint8_t)(carried | (unsigned)own->coded[index] >> own->before.count);
}

static huf_status find_place(void *context, void *worker)
{
    writing *job = context;
    writer *own = worker;
    size_t bits = job->pending.count + own->bit_count;
    bool is_last = own->slice.turn.is_last;
    own->before = job->pending;
    own->size = (bits + (is_last ? 7 : 0)) / 8;
    job->pending = (leftover){shifted_byte(own, bits / 8), bits % 8};
    job->fingerprint += own->slice.fingerprint;
    if (is_last &&
        (job->run->offset != job->survey->size || job->fingerprint != job->survey->fingerprint))
        return HUF_ERROR_SOURCE_CHANGED;
    return huf_run_claim(job->run, own->size, own->coded, &own->place);
}

/* From the end back, since the place may be the coded bytes themselves. */
static huf_status shift(void *context, void *worker)
{
    typedef uint16_t pairs __attribute__((vector_size(16)));
    const writer *own = worker;
    const uint8_t *coded = own->coded;
    uint8_t *place = own->place;
    int count = (int)own->before.count;
    uint16_t kept = (uint16_t)((0xFF >> count) * 0x101);
    size_t left = own->size;
    (void)context;
    for (; left > sizeof(pairs); left -= sizeof(pairs)) {
        pairs bytes;
        pairs earlier;
        memcpy(&bytes, coded + left - sizeof bytes, sizeof bytes);
        memcpy(&earlier, coded + left - sizeof bytes - 1, sizeof bytes);
        bytes = (bytes >> count & kept) | (earlier << (8 - count) & (uint16_t)~kept);
        memcpy(place + left - sizeof bytes, &bytes, sizeof bytes);
    }
    while (left-- > 0)
        place[left] = shifted_byte(own, left);
    return HUF_OK;
}

static huf_status emit(void *context, void *worker)
{
    const writer *own = worker;
    return huf_run_emit(((writing *)context)->run, own->place, own->size);
}

static huf_status write_file(huf_run *run, const huf_survey *survey, const huf_tree *tree)
{
    writing *job = calloc(1, sizeof *job);
    if (!job)
        return HUF_ERROR_MEMORY;
    job->run = run;
    job->survey = survey;
    huf_prepare_encoding(&job->book, tree);
    const huf_pipeline pipeline = {
        .stages = {{take, true}, {encode, false}, {find_place, true}, {shift, false}, {emit, true}},
        .worker_size =
            sizeof(writer) + HUF_MAX_HEADER_SIZE + HUF_SLICE_SIZE / 8 * job->book.longest,
    };
    run->report.data_bits = huf_tree_bits(tree);
    huf_status status = huf_pipeline_run(&pipeline, run, job);
    free(job);
    return status;
}

static huf_status second_pass(huf_run *run, const huf_survey *survey)
{
    if (survey->size == 0)
        return HUF_OK; /* an empty input gives an empty file */
    huf_tree *tree = NULL;
    huf_status status = huf_run_rewind(run);
    run->total = 2 * survey->size;
    if (status == HUF_OK)
        status = huf_classic_tree(survey->counts, &tree);
    if (status == HUF_OK)
        status = write_file(run, survey, tree);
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
        run->source = huf_spool_source(&spool, survey.size);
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
    if (run->source.read && !run->source.rewind)
        return compress_through_spool(run);

    huf_survey survey;
    huf_status status = huf_survey_source(run, NULL, &survey);
    return status == HUF_OK ? second_pass(run, &survey) : status;
}
