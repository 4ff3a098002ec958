#include "survey.h"

#include <zlib.h>

void huf_fingerprint_add(huf_fingerprint *fingerprint, const uint8_t *bytes, size_t size)
{
    fingerprint->size += size;
    fingerprint->checksum = crc32_z(fingerprint->checksum, bytes, size);
}

huf_status huf_survey_source(huf_run *run, const huf_sink *copy, huf_survey *survey)
{
    uint8_t *chunk = run->space->input;
    size_t size = HUF_CHUNK_SIZE;
    huf_status status = HUF_OK;

    *survey = (huf_survey){0};
    while (status == HUF_OK && size == HUF_CHUNK_SIZE) {
        status = huf_run_read(run, chunk, HUF_CHUNK_SIZE, &size);
        if (status != HUF_OK)
            break;

        huf_count_bytes(chunk, size, survey->counts);
        huf_fingerprint_add(&survey->fingerprint, chunk, size);
        if (copy)
            status = huf_run_write_to(run, copy, chunk, size);
    }
    run->report.input_size = survey->fingerprint.size;
    return status;
}
