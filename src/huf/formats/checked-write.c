/* Writes the checked format in one pass, as a pipeline whose pieces are the chunks. */
#include "huf/formats/checked.h"

#include "huf/formats/chunk.h"
#include "huf/formats/crc.h"
#include "huf/io/pipeline.h"

#include <zlib.h>

typedef struct {
    huf_run *run;
    uint32_t crc; /* of all that is written so far, the CRCs aside */
} shared_state;

typedef struct {
    huf_worker base;
    huf_input plain;
    huf_payload payload;
    uint8_t chunk_header[HUF_CHUNK_HEADER_SIZE];
    uint32_t crc; /* of this chunk's header and payload alone */
    huf_chunk_encoder encoder;
    uint8_t input[HUF_CHUNK_SIZE];
} worker_state;

HUF_ASSERT_IS_WORKER(worker_state, base);

static huf_status write_crc(shared_state *shared)
{
    uint8_t bytes[HUF_CRC_SIZE];
    huf_put_number(bytes, sizeof bytes, shared->crc);
    return huf_run_write(shared->run, bytes, sizeof bytes);
}

static huf_status write_with_crc(shared_state *shared, const uint8_t *bytes, size_t size)
{
    huf_status status = huf_run_write(shared->run, bytes, size);
    shared->crc = huf_crc(shared->crc, bytes, size);
    return status == HUF_OK ? write_crc(shared) : status;
}

static huf_status read_input(void *context, void *worker)
{
    worker_state *self = worker;
    huf_status status =
        huf_run_take(((shared_state *)context)->run, self->input, HUF_CHUNK_SIZE, 0, &self->plain);

    self->base.is_last = self->plain.size < HUF_CHUNK_SIZE;
    return status;
}

static huf_status encode(void *context, void *worker)
{
    const huf_run *run = ((shared_state *)context)->run;
    worker_state *self = worker;

    if (self->base.pieces_done == 0)
        huf_chunk_encoder_start(&self->encoder, run->source.expected_size);

    huf_status status = huf_chunk_encode(&self->encoder, run->coder, run->options.method,
                                         self->plain, &self->payload);

    _Static_assert(HUF_CHUNK_HEADER_SIZE == 1 + 4 + 4 && HUF_CHUNK_SIZE <= UINT32_MAX,
                   "The header is a coding, and two sizes of four bytes.");
    self->chunk_header[0] = self->payload.coding;
    huf_put_number(self->chunk_header + 1, 4, self->plain.size);
    huf_put_number(self->chunk_header + 5, 4, self->payload.size);
    self->crc = huf_crc(huf_crc(0, self->chunk_header, HUF_CHUNK_HEADER_SIZE), self->payload.bytes,
                        self->payload.size);
    return status;
}

static huf_status write_output(void *context, void *worker)
{
    shared_state *shared = context;
    const worker_state *self = worker;
    if (self->plain.size == 0)
        return HUF_OK;
    shared->crc = (uint32_t)crc32_combine(shared->crc, self->crc,
                                          (z_off_t)(HUF_CHUNK_HEADER_SIZE + self->payload.size));
    shared->run->report.data_bits += self->payload.data_bits;

    huf_status status = huf_run_write(shared->run, self->chunk_header, HUF_CHUNK_HEADER_SIZE);
    if (status == HUF_OK)
        status = huf_run_write(shared->run, self->payload.bytes, self->payload.size);
    return status == HUF_OK ? write_crc(shared) : status;
}

huf_status huf_checked_compress(huf_run *run)
{
    const huf_pipeline pipeline = {
        .stages = {{read_input, true}, {encode, false}, {write_output, true}},
        .worker_size = sizeof(worker_state),
        .max_threads = huf_checked_max_threads(run->options.method),
    };
    shared_state shared = {run, 0};
    uint8_t header[HUF_CHECKED_HEADER_SIZE] = HUF_SIGNATURE;
    uint8_t end[HUF_CHUNK_HEADER_SIZE] = {HUF_END_MARK};

    header[HUF_SIGNATURE_SIZE] = HUF_FORMAT_VERSION;
    header[HUF_SIGNATURE_SIZE + 1] = (uint8_t)run->options.method;
    run->total = run->source.expected_size;

    huf_status status = write_with_crc(&shared, header, HUF_CHECKED_HEADER_SIZE - HUF_CRC_SIZE);
    if (status == HUF_OK)
        status = huf_pipeline_run(&pipeline, run, &shared);
    huf_put_number(end + 1, 8, run->offset);
    return status == HUF_OK ? write_with_crc(&shared, end, sizeof end) : status;
}
