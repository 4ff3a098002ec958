/* Writing the checked format, in one pass. */
#include "huf/formats/checked.h"

#include "huf/formats/chunk.h"
#include "huf/io/pipeline.h"

#include <string.h>

typedef struct {
    huf_run *run;
    uLong crc; /* of all that is written so far, the CRCs aside */
} writing;

typedef struct {
    huf_turn turn;
    huf_input plain;
    huf_payload payload;
    uint8_t head[HUF_HEAD_SIZE];
    uLong crc; /* of the head and the payload alone */
    huf_chunk_encoder encoder;
    uint8_t input[HUF_CHUNK_SIZE];
} writer;

static huf_status write_crc(writing *job)
{
    uint8_t bytes[HUF_CRC_SIZE];
    huf_put_number(bytes, sizeof bytes, job->crc);
    return huf_run_write(job->run, bytes, sizeof bytes);
}

static huf_status write_checked(writing *job, const uint8_t *bytes, size_t size)
{
    huf_status status = huf_run_write(job->run, bytes, size);
    job->crc = crc32_z(job->crc, bytes, size);
    return status == HUF_OK ? write_crc(job) : status;
}

static huf_status take(void *context, void *worker)
{
    writer *own = worker;
    huf_status status =
        huf_run_take(((writing *)context)->run, own->input, HUF_CHUNK_SIZE, 0, &own->plain);
    own->turn.is_last = own->plain.size < HUF_CHUNK_SIZE;
    return status;
}

static huf_status encode(void *context, void *worker)
{
    const huf_run *run = ((writing *)context)->run;
    writer *own = worker;
    huf_status status =
        huf_chunk_encode(&own->encoder, run->coder, run->options.method, own->plain, &own->payload);
    own->head[0] = own->payload.coding;
    huf_put_number(own->head + 1, 4, own->plain.size);
    huf_put_number(own->head + 5, 4, own->payload.size);
    own->crc = crc32_z(crc32_z(0, own->head, HUF_HEAD_SIZE), own->payload.bytes, own->payload.size);
    return status;
}

static huf_status emit(void *context, void *worker)
{
    writing *job = context;
    const writer *own = worker;
    if (own->plain.size == 0)
        return HUF_OK;
    job->crc = crc32_combine(job->crc, own->crc, (z_off_t)(HUF_HEAD_SIZE + own->payload.size));
    job->run->report.data_bits += own->payload.data_bits;
    huf_status status = huf_run_write(job->run, own->head, HUF_HEAD_SIZE);
    if (status == HUF_OK)
        status = huf_run_write(job->run, own->payload.bytes, own->payload.size);
    return status == HUF_OK ? write_crc(job) : status;
}

huf_status huf_checked_compress(huf_run *run)
{
    const huf_pipeline pipeline = {{{take, true}, {encode, false}, {emit, true}},
                                   sizeof(writer),
                                   huf_checked_max_threads(run->options.method)};
    writing job = {run, 0};
    uint8_t header[HUF_HEADER_SIZE] = HUF_SIGNATURE;
    uint8_t end[HUF_HEAD_SIZE] = {HUF_END_MARK};
    header[HUF_SIGNATURE_SIZE] = HUF_FORMAT_VERSION;
    header[HUF_SIGNATURE_SIZE + 1] = (uint8_t)run->options.method;
    run->total = run->source.expected_size;

    huf_status status = write_checked(&job, header, HUF_HEADER_SIZE - HUF_CRC_SIZE);
    if (status == HUF_OK)
        status = huf_pipeline_run(&pipeline, run, &job);
    huf_put_number(end + 1, 8, run->offset);
    return status == HUF_OK ? write_checked(&job, end, sizeof end) : status;
}
