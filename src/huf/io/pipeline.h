/* A pipeline cuts a stream into pieces and takes each through a few stages, such as read, code and
 * write, on several threads. A thread keeps its piece from the first stage to the last, in memory
 * of its own that is called a worker. The outcome is the same for any number of threads. */
#pragma once

#include "huf/io/run.h"

#define HUF_MAX_THREADS 6
#define HUF_MAX_STAGES 5

/* This is seldom enough to cost nothing, and often enough for counters of 32 bits. */
#define HUF_PIECES_PER_GATHER (HUF_KIB / 4)

/* Every worker starts with this struct, which the pipeline keeps. The rest is not cleared, since
 * that would take longer than a short input does, but it keeps its content from piece to piece. */
typedef struct {
    uint64_t piece_number; /* counted from 0 */
    uint64_t pieces_done;  /* by this worker, so 0 while the rest of it is still to be set up */
    bool is_last;          /* set by the first stage */
} huf_worker;

#define HUF_ASSERT_IS_WORKER(type, field)                                                          \
    _Static_assert(offsetof(type, field) == 0, "A worker must start with its huf_worker.")

/* An ordered stage takes the pieces one at a time and in their order, so it needs no lock for what
 * it keeps in the context. Any other stage runs on several pieces at once. */
typedef struct {
    huf_status (*run)(void *context, void *worker);
    bool is_ordered; /* must be true for the first stage */
} huf_stage;

typedef struct {
    huf_stage stages[HUF_MAX_STAGES];
    size_t worker_size;   /* in bytes, with the huf_worker at its start */
    unsigned max_threads; /* 0 for HUF_MAX_THREADS */

    /* Moves what a worker has counted into the context, for one worker at a time. It is called
     * after every HUF_PIECES_PER_GATHER of a worker's pieces, and after its last. It may be
     * NULL. */
    void (*gather)(void *context, void *worker);
} huf_pipeline;

/* Takes every piece through the stages, which all receive `context`. Returns HUF_OK, or the status
 * of the earliest piece that failed. */
huf_status huf_pipeline_run(const huf_pipeline *pipeline, huf_run *run, void *context);
