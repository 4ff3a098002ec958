/* A first pass over a source: what it holds, and enough to notice if it changes. */
#pragma once

#include "huf/io/pipeline.h"

#define HUF_SLICE_SIZE ((size_t)256 * HUF_KIB)

typedef struct {
    uint64_t counts[256];
    uint64_t size;
    uint64_t fingerprint; /* the sum of its slices' */
} huf_first_pass;

/* A slice of the source, which is how both passes start their workers' memory. */
typedef struct {
    huf_worker base;
    huf_input input;
    uint64_t fingerprint;
    uint8_t buffer[HUF_SLICE_SIZE];
} huf_slice;

huf_status huf_slice_take(huf_run *run, huf_slice *slice);
void huf_slice_fingerprint(const huf_run *run, huf_slice *slice);

/* Reads the run's input to its end. If `copy` is not NULL, it receives every byte. */
huf_status huf_first_pass_run(huf_run *run, const huf_sink *copy, huf_first_pass *first_pass);
