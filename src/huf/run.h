/* One call of the library, from source to sink: its options, its memory, its progress. */
#pragma once

#include "coder.h"
#include "huf.h"

#define HUF_CHUNK_SIZE ((size_t)256 * 1024)

typedef struct {
    huf_codebook book;
    uint8_t input[HUF_CHUNK_SIZE];
    uint8_t output[HUF_CHUNK_SIZE + HUF_CODER_SLACK];
} huf_workspace;

typedef struct {
    huf_options options;
    huf_report report;
    const huf_coder *coder;
    huf_workspace *space;
    huf_source source;
    huf_sink sink;  /* all zero to discard */
    uint64_t done;  /* bytes read, in all passes */
    uint64_t total; /* bytes to read, or 0 */
} huf_run;

/* Compression or decompression, from the run's source to its sink. */
typedef huf_status (*huf_operation)(huf_run *run);

/* Call huf_run_end() whatever this returns. */
huf_status huf_run_begin(huf_run *run, const huf_options *options, const huf_report *report);

/* Fills the caller's report, frees the run's memory, and returns `status`. */
huf_status huf_run_end(huf_run *run, huf_status status, huf_report *report);

/* Notes the cause of a failed system call, and returns `status`. */
huf_status huf_run_fail(huf_run *run, huf_status status, int system_error);

bool huf_run_is_cancelled(const huf_run *run);

/* Fills the buffer: *size is less than `capacity` only at the end of the source. */
huf_status huf_run_read(huf_run *run, uint8_t *buffer, size_t capacity, size_t *size);

/* Both write all of `data`. The second writes to the run's own sink, and counts as output. */
huf_status huf_run_write_to(huf_run *run, const huf_sink *sink, const uint8_t *data, size_t size);
huf_status huf_run_write(huf_run *run, const uint8_t *data, size_t size);
