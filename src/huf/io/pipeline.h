/* Takes a stream through some stages, piece by piece, on several threads.
 *
 * A thread keeps its piece from the first stage to the last. A stage that is ordered takes the
 * pieces one at a time and in their order, so it may use what it keeps in the context without a
 * lock. The outcome is the same for any number of threads. */
#pragma once

#include "huf/io/run.h"

#define HUF_MAX_THREADS 6
#define HUF_MAX_STAGES 5

/* The start of each thread's own memory. The rest is zero at first, and lasts from piece to piece.
 */
typedef struct {
    uint64_t number; /* of the piece */
    bool is_last;    /* the first stage sets this */
} huf_worker;

typedef struct {
    huf_status (*run)(void *context, void *worker);
    bool is_ordered; /* the first stage must be */
} huf_stage;

typedef struct {
    huf_stage stages[HUF_MAX_STAGES];
    size_t worker_size;
    unsigned max_threads; /* 0 for HUF_MAX_THREADS */
} huf_pipeline;

/* Returns the failure of the earliest piece that has one. */
huf_status huf_pipeline_run(const huf_pipeline *pipeline, huf_run *run, void *context);
