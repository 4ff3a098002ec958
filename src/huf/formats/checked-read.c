/* Reads the checked format, as a pipeline whose pieces are the chunks. No byte of a chunk goes out
 * before its CRC is found right, except under HUF_READ_TO_THE_CUT. */
#include "huf/formats/checked.h"

#include "huf/formats/chunk.h"
#include "huf/formats/crc.h"
#include "huf/io/pipeline.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    huf_run *run;
    uint32_t crc;    /* the one stored after the last chunk that was read */
    uint64_t length; /* the plain size of the chunks so far */
} shared_state;

typedef struct {
    huf_worker base;
    uint8_t chunk_header[HUF_CHUNK_HEADER_SIZE];
    huf_payload payload;
    uint32_t crc_before; /* stored after the chunk before */
    uint32_t crc;        /* stored after this chunk */
    size_t size;         /* once decoded */
    bool is_cut;         /* the file ends inside this chunk, so it has no CRC */
    uint8_t *destination;
    huf_chunk_decoder decoder;
    uint8_t input[HUF_CHUNK_SIZE + HUF_CRC_SIZE];
    uint8_t output[HUF_CHUNK_SIZE];
} worker_state;

HUF_ASSERT_IS_WORKER(worker_state, base);

/* Checks the header's CRC as if its signature were intact. */
static bool header_crc_is_right(const uint8_t *header)
{
    uint32_t crc = huf_crc(0, (const uint8_t *)HUF_SIGNATURE, HUF_SIGNATURE_SIZE);
    return huf_crc(crc, header + HUF_SIGNATURE_SIZE, 2) ==
           huf_get_number(header + HUF_SIGNATURE_SIZE + 2, HUF_CRC_SIZE);
}

/* A classic file may start one bit away from the signature, but not with the header's CRC after. */
bool huf_is_checked_format(const uint8_t *start, size_t size)
{
    int flipped = 0;

    for (size_t i = 0; i < HUF_SIGNATURE_SIZE && size >= HUF_SIGNATURE_SIZE; i++)
        flipped += __builtin_popcount(start[i] ^ (uint8_t)HUF_SIGNATURE[i]);
    return flipped == 0
               ? size >= HUF_SIGNATURE_SIZE
               : flipped == 1 && size >= HUF_CHECKED_HEADER_SIZE && header_crc_is_right(start);
}

static huf_status take_exactly(huf_run *run, uint8_t *buffer, size_t size, const uint8_t **bytes)
{
    huf_input input;
    huf_status status = huf_run_take(run, buffer, size, 0, &input);

    *bytes = input.bytes;
    return status == HUF_OK && input.size < size ? HUF_ERROR_CUT : status;
}

/* Puts a version or a method that is not known in the report, and returns `status`. */
static huf_status report_unknown(huf_run *run, huf_status status, unsigned number)
{
    snprintf(run->report.found, sizeof run->report.found, "%u", number);
    return status;
}

static huf_status read_header(shared_state *shared)
{
    uint8_t buffer[HUF_CHECKED_HEADER_SIZE];
    const uint8_t *header = NULL;
    huf_status status = take_exactly(shared->run, buffer, sizeof buffer, &header);
    if (status != HUF_OK)
        return status;

    uint8_t version = header[HUF_SIGNATURE_SIZE];
    uint8_t method = header[HUF_SIGNATURE_SIZE + 1];
    if (version != HUF_FORMAT_VERSION)
        return report_unknown(shared->run, HUF_ERROR_VERSION, version);
    if (method == HUF_METHOD_CLASSIC || method > HUF_METHOD_BEST)
        return report_unknown(shared->run, HUF_ERROR_METHOD, method);
    shared->run->report.method = method;
    shared->crc = huf_crc(0, header, HUF_CHECKED_HEADER_SIZE - HUF_CRC_SIZE);
    return shared->crc ==
                   huf_get_number(header + HUF_CHECKED_HEADER_SIZE - HUF_CRC_SIZE, HUF_CRC_SIZE)
               ? HUF_OK
               : HUF_ERROR_CHECKSUM;
}

static bool chunk_header_is_possible(const shared_state *shared, const worker_state *self)
{
    huf_method method = shared->run->report.method;
    uint8_t coding = self->payload.coding;
    if (self->size > HUF_CHUNK_SIZE || self->payload.size == 0 || self->payload.size > self->size)
        return false;
    if (coding == HUF_CODING_RAW)
        return self->payload.size == self->size;
    return coding < HUF_METHOD_BEST && (coding == method || method == HUF_METHOD_BEST);
}

static huf_status take_cut_chunk(huf_run *run, worker_state *self, size_t size_read)
{
    if (!(run->options.flags & HUF_READ_TO_THE_CUT) || size_read == 0 || self->size == 0)
        return HUF_ERROR_CUT;
    if (size_read < self->payload.size)
        self->payload.size = size_read;
    self->base.is_last = true;
    return huf_run_reserve(run, self->size, self->output, &self->destination);
}

/* Reads a chunk. The end mark goes through the pipeline as an empty raw chunk, so that its CRC is
 * checked too. */
static huf_status read_input(void *context, void *worker)
{
    shared_state *shared = context;
    worker_state *self = worker;
    const uint8_t *chunk_header = NULL;
    huf_status status =
        take_exactly(shared->run, self->input, HUF_CHUNK_HEADER_SIZE, &chunk_header);
    if (status != HUF_OK)
        return status;
    memcpy(self->chunk_header, chunk_header, HUF_CHUNK_HEADER_SIZE);

    bool is_end = self->base.is_last = chunk_header[0] == HUF_END_MARK;
    self->size = is_end ? 0 : (size_t)huf_get_number(chunk_header + 1, 4);
    self->payload = (huf_payload){.coding = is_end ? HUF_CODING_RAW : chunk_header[0],
                                  .size = is_end ? 0 : (size_t)huf_get_number(chunk_header + 5, 4)};
    if (is_end ? huf_get_number(chunk_header + 1, 8) != shared->length
               : !chunk_header_is_possible(shared, self))
        return HUF_ERROR_CHUNK;

    HUF_ASSERT_MARGIN(self->payload.size + HUF_CRC_SIZE <= sizeof self->input);

    huf_input input;
    status = huf_run_take(shared->run, self->input, self->payload.size + HUF_CRC_SIZE, 0, &input);
    if (status != HUF_OK)
        return status;
    self->payload.bytes = input.bytes;
    self->is_cut = input.size < self->payload.size + HUF_CRC_SIZE;
    if (self->is_cut)
        return take_cut_chunk(shared->run, self, input.size);

    self->crc_before = shared->crc;
    self->crc = shared->crc =
        (uint32_t)huf_get_number(self->payload.bytes + self->payload.size, HUF_CRC_SIZE);
    shared->length += self->size;
    return huf_run_reserve(shared->run, self->size, self->output, &self->destination);
}

static huf_status check_and_decode(void *context, void *worker)
{
    worker_state *self = worker;
    uint32_t crc = huf_crc(self->crc_before, self->chunk_header, HUF_CHUNK_HEADER_SIZE);
    if (!self->is_cut && huf_crc(crc, self->payload.bytes, self->payload.size) != self->crc)
        return HUF_ERROR_CHECKSUM;

    huf_status status = huf_chunk_decode(&self->decoder, ((shared_state *)context)->run->coder,
                                         self->payload, self->destination, self->size, &self->size);
    return self->is_cut && status == HUF_ERROR_CHUNK ? HUF_OK : status;
}

static huf_status write_output(void *context, void *worker)
{
    const worker_state *self = worker;
    huf_status status =
        huf_run_flush(((shared_state *)context)->run, self->destination, self->size);

    return status == HUF_OK && self->is_cut ? HUF_ERROR_CUT : status;
}

huf_status huf_checked_decompress(huf_run *run)
{
    shared_state shared = {.run = run};
    huf_status status = read_header(&shared);
    const huf_pipeline pipeline = {
        .stages = {{read_input, true}, {check_and_decode, false}, {write_output, true}},
        .worker_size = sizeof(worker_state),
        .max_threads = huf_checked_max_threads(run->report.method),
    };

    if (status == HUF_OK)
        status = huf_pipeline_run(&pipeline, run, &shared);

    uint8_t extra = 0;
    huf_input trailing = {0};
    if (status == HUF_OK)
        status = huf_run_take(run, &extra, 1, 0, &trailing);
    return trailing.size > 0 ? HUF_ERROR_TRAILING : status;
}
