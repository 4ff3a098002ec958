/* A run is the state of one call of the library: its options, its input and its output. The formats
 * read and write through it, without knowing whether those are callbacks or memory. One thread at a
 * time may read, and one at a time may write. */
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

    /* The input is `source`. If that has no read(), it is `memory`, which is not copied. */
    huf_source source;
    const uint8_t *memory;
    size_t memory_size;
    uint64_t offset;                  /* bytes taken in this pass */
    uint8_t lookahead[HUF_LOOKAHEAD]; /* read from the source, but not yet taken */
    size_t lookahead_size;
    bool is_at_end;
    uint64_t done;  /* bytes taken, in all passes */
    uint64_t total; /* bytes to take in all passes, or 0 if unknown */
    int read_error; /* an errno value */

    /* The output goes to `sink` or to the memory at `output`. With neither, it is discarded. */
    huf_sink sink;
    uint8_t *output;
    size_t output_capacity;
    int write_error; /* an errno value */
} huf_run;

/* An operation, such as compression, turns the run's input into its output. */
typedef huf_status (*huf_operation)(huf_run *run);

/* Starts a run that has no input or output yet. Returns HUF_ERROR_ARGUMENT if the struct_size of
 * the options or of the report is too small. Either may be NULL. */
huf_status huf_run_begin(huf_run *run, const huf_options *options, const huf_report *report);

/* Fills the caller's report unless it is NULL, and returns `status`. */
huf_status huf_run_end(huf_run *run, huf_status status, huf_report *report);

/* Notes the cause of a failed system call, and returns `status`. */
huf_status huf_run_fail(huf_run *run, huf_status status, int system_error);

bool huf_run_is_cancelled(const huf_run *run);

/* These are bytes of the input, which the struct does not own. */
typedef struct {
    const uint8_t *bytes;
    size_t size;
} huf_input;

/* Takes the next `size` bytes of the input. *input also holds `lookahead` more, at most
 * HUF_LOOKAHEAD, which the next call gives again; it is shorter only at the end of the input. The
 * bytes are read into `buffer`, which must be large enough, unless the input is memory. */
huf_status huf_run_take(huf_run *run, uint8_t *buffer, size_t size, size_t lookahead,
                        huf_input *input);

/* Goes back to the start of the input, which must be memory or a source that has rewind(). */
huf_status huf_run_rewind(huf_run *run);

/* Output takes two steps, so that several threads can fill their parts of it at once. This first
 * step sets *destination to where the next `size` bytes must be put: in the output itself if that
 * is memory, or else in `buffer`. Calls must come in the order of the output. */
huf_status huf_run_reserve(huf_run *run, size_t size, uint8_t *buffer, uint8_t **destination);

/* Returns the destination that the next call of huf_run_reserve() will give, if the output is
 * memory with room for `size` more bytes and no other thread can take it first. Otherwise returns
 * NULL. */
uint8_t *huf_run_next_destination(const huf_run *run, size_t size);

/* The second step passes a filled destination to the sink, if there is one, in the same order. */
huf_status huf_run_flush(huf_run *run, const uint8_t *destination, size_t size);

/* Reserves, fills and flushes in one call. */
huf_status huf_run_write(huf_run *run, const uint8_t *data, size_t size);

/* Writes all the bytes to any sink. They do not count as output of the run. */
huf_status huf_run_write_to(huf_run *run, const huf_sink *sink, const uint8_t *data, size_t size);
