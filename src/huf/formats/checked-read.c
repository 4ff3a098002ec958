/* Reading the checked format. No byte of a chunk goes out before its CRC is found right. */
#include "huf/formats/checked.h"

#include "huf/formats/chunk.h"
#include "huf/io/pipeline.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    huf_run *run;
    uLong crc; /* as the last chunk gave it */
    uint64_t length;
} reading;

typedef struct {
    huf_turn turn;
    uint8_t head[HUF_HEAD_SIZE];
    huf_payload payload;
    uLong crc_before;
    uLong crc;
    size_t size;
    uint8_t *place;
    huf_chunk_decoder decoder;
    uint8_t input[HUF_CHUNK_SIZE + HUF_CRC_SIZE];
    uint8_t output[HUF_CHUNK_SIZE];
} reader;

static bool header_crc_is_right(const uint8_t *header)
{
    uLong crc = crc32_z(0, (const uint8_t *)HUF_SIGNATURE, HUF_SIGNATURE_SIZE);
    return crc32_z(crc, header + HUF_SIGNATURE_SIZE, 2) ==
           huf_get_number(header + HUF_SIGNATURE_SIZE + 2, HUF_CRC_SIZE);
}

/* A classic file may start one bit away from the signature, but not with the header's CRC after. */
bool huf_checked_recognises(const uint8_t *start, size_t size)
{
    int flipped = 0;
    for (size_t i = 0; i < HUF_SIGNATURE_SIZE && size >= HUF_SIGNATURE_SIZE; i++)
        flipped += __builtin_popcount(start[i] ^ (uint8_t)HUF_SIGNATURE[i]);
    return flipped == 0 ? size >= HUF_SIGNATURE_SIZE
                        : flipped == 1 && size >= HUF_HEADER_SIZE && header_crc_is_right(start);
}

static huf_status take_all(huf_run *run, uint8_t *buffer, size_t size, const uint8_t **bytes)
{
    huf_input input;
    huf_status status = huf_run_take(run, buffer, size, 0, &input);
    *bytes = input.bytes;
    return status == HUF_OK && input.size < size ? HUF_ERROR_CUT : status;
}

static huf_status refuse(huf_run *run, huf_status status, unsigned number)
{
    snprintf(run->report.found, sizeof run->report.found, "%u", number);
    return status;
}

static huf_status read_header(reading *job)
{
    uint8_t buffer[HUF_HEADER_SIZE];
    const uint8_t *header = NULL;
    huf_status status = take_all(job->run, buffer, sizeof buffer, &header);
    if (status != HUF_OK)
        return status;
    uint8_t version = header[HUF_SIGNATURE_SIZE];
    uint8_t method = header[HUF_SIGNATURE_SIZE + 1];
    if (version != HUF_FORMAT_VERSION)
        return refuse(job->run, HUF_ERROR_VERSION, version);
    if (method == HUF_METHOD_CLASSIC || method > HUF_METHOD_BEST)
        return refuse(job->run, HUF_ERROR_METHOD, method);
    job->run->report.method = method;
    job->crc = crc32_z(0, header, HUF_HEADER_SIZE - HUF_CRC_SIZE);
    return job->crc == huf_get_number(header + HUF_HEADER_SIZE - HUF_CRC_SIZE, HUF_CRC_SIZE)
               ? HUF_OK
               : HUF_ERROR_CHECKSUM;
}

static bool head_is_possible(const reading *job, const reader *own)
{
    huf_method method = job->run->report.method;
    uint8_t coding = own->payload.coding;
    if (own->size > HUF_CHUNK_SIZE || own->payload.size == 0 || own->payload.size > own->size)
        return false;
    if (coding == HUF_CODING_RAW)
        return own->payload.size == own->size;
    return coding < HUF_METHOD_BEST && (coding == method || method == HUF_METHOD_BEST);
}

static huf_status take(void *context, void *worker)
{
    reading *job = context;
    reader *own = worker;
    const uint8_t *head = NULL;
    huf_status status = take_all(job->run, own->input, HUF_HEAD_SIZE, &head);
    if (status != HUF_OK)
        return status;
    memcpy(own->head, head, HUF_HEAD_SIZE);
    bool is_end = own->turn.is_last = head[0] == HUF_END_MARK;
    own->size = is_end ? 0 : (size_t)huf_get_number(head + 1, 4);
    own->payload = (huf_payload){.coding = is_end ? HUF_CODING_RAW : head[0],
                                 .size = is_end ? 0 : (size_t)huf_get_number(head + 5, 4)};
    if (is_end ? huf_get_number(head + 1, 8) != job->length : !head_is_possible(job, own))
        return HUF_ERROR_CHUNK;

    status = take_all(job->run, own->input, own->payload.size + HUF_CRC_SIZE, &own->payload.bytes);
    if (status != HUF_OK)
        return status;
    own->crc_before = job->crc;
    own->crc = job->crc =
        (uLong)huf_get_number(own->payload.bytes + own->payload.size, HUF_CRC_SIZE);
    job->length += own->size;
    return huf_run_claim(job->run, own->size, own->output, &own->place);
}

static huf_status decode(void *context, void *worker)
{
    reader *own = worker;
    uLong crc = crc32_z(own->crc_before, own->head, HUF_HEAD_SIZE);
    if (crc32_z(crc, own->payload.bytes, own->payload.size) != own->crc)
        return HUF_ERROR_CHECKSUM;
    return huf_chunk_decode(&own->decoder, ((reading *)context)->run->coder, own->payload,
                            own->place, own->size);
}

static huf_status emit(void *context, void *worker)
{
    const reader *own = worker;
    return huf_run_emit(((reading *)context)->run, own->place, own->size);
}

huf_status huf_checked_decompress(huf_run *run)
{
    reading job = {.run = run};
    huf_status status = read_header(&job);
    const huf_pipeline pipeline = {{{take, true}, {decode, false}, {emit, true}},
                                   sizeof(reader),
                                   huf_checked_max_threads(run->report.method)};
    if (status == HUF_OK)
        status = huf_pipeline_run(&pipeline, run, &job);

    uint8_t extra = 0;
    huf_input trailing = {0};
    if (status == HUF_OK)
        status = huf_run_take(run, &extra, 1, 0, &trailing);
    return trailing.size > 0 ? HUF_ERROR_TRAILING : status;
}
