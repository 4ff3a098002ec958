/* The classic format reads its source twice, and the first pass counts the bytes. Both passes read
 * the source in slices of HUF_SLICE_SIZE bytes. Each pass also computes a fingerprint, a hash of
 * all that it read, so that a source which changes between the two is noticed. */
#pragma once

#include "huf/io/pipeline.h"

#define HUF_SLICE_SIZE ((size_t)256 * HUF_KIB)

typedef struct {
    uint64_t counts[256];
    uint64_t size;
    uint64_t fingerprint; /* the sum of the fingerprints of the slices */
} huf_first_pass;

/* In both passes, a worker's memory starts with the slice that it is working on. */
typedef struct {
    huf_worker base;
    huf_input input; /* points into `buffer`, unless the run's input is memory */
    uint8_t buffer[HUF_SLICE_SIZE];
} huf_slice;

/* Reads the next slice of the run's input, and notes whether it is the last. */
huf_status huf_slice_take(huf_run *run, huf_slice *slice);

/* Returns the slice's fingerprint. That of input in memory is 0, since the caller must not change
 * it. */
uint64_t huf_slice_fingerprint(const huf_run *run, const huf_slice *slice);

/* Reads the run's input to its end. If `copy` is not NULL, it receives every byte. */
huf_status huf_first_pass_run(huf_run *run, const huf_sink *copy, huf_first_pass *first_pass);
