/* One call of the library, from source to sink: its options, its input, its output.
 * One thread at a time may read, and one at a time may write. */
#pragma once

#include "huf/coders/coder.h"
#include "huf/coders/multi-cursor.h"
#include "huf/huf-internal.h"

#include <stdatomic.h>

typedef struct {
    huf_options options;
    huf_report report;
    const huf_coder *coder;
    atomic_bool has_failed; /* a piece has failed, so no other should wait for input */

    /* The input is a source, or else memory, which is used where it lies. */
    huf_source source;
    const uint8_t *memory;
    size_t memory_size;
    uint64_t offset;
    uint8_t ahead[HUF_LOOKAHEAD]; /* read from the source, but not yet taken */
    size_t ahead_size;
    bool is_at_end;
    uint64_t done;  /* bytes taken, in all passes */
    uint64_t total; /* bytes to take, or 0 */
    int read_error;

    /* The output is a sink, or else memory, or else it is discarded. */
    huf_sink sink;
    uint8_t *output;
    size_t output_capacity;
    int write_error;
} huf_run;

/* Compression or decompression, from the run's input to its output. */
typedef huf_status (*huf_operation)(huf_run *run);

huf_status huf_run_begin(huf_run *run, const huf_options *options, const huf_report *report);

/* Fills the caller's report, and returns `status`. */
huf_status huf_run_end(huf_run *run, huf_status status, huf_report *report);

/* Notes the cause of a failed system call, and returns `status`. */
huf_status huf_run_fail(huf_run *run, huf_status status, int system_error);

bool huf_run_is_cancelled(const huf_run *run);

typedef struct {
    const uint8_t *bytes;
    size_t size;
} huf_input;

/* Takes `size` bytes, and shows `lookahead` more, which the next call gives again. There are fewer
 * only at the end. They are in `buffer`, unless the input is memory. */
huf_status huf_run_take(huf_run *run, uint8_t *buffer, size_t size, size_t lookahead,
                        huf_input *input);

huf_status huf_run_rewind(huf_run *run);

/* Output comes in two steps, so that threads can fill their places at the same time. The place is
 * `buffer`, unless the output is memory. Both steps go in the order of the output. */
huf_status huf_run_reserve(huf_run *run, size_t size, uint8_t *buffer, uint8_t **place);
huf_status huf_run_flush(huf_run *run, const uint8_t *place, size_t size);

/* Both steps at once. */
huf_status huf_run_write(huf_run *run, const uint8_t *data, size_t size);

/* To a sink other than the run's own. */
huf_status huf_run_write_to(huf_run *run, const huf_sink *sink, const uint8_t *data, size_t size);
