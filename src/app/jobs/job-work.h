/* The part of a job that runs on a worker thread. It finds a name for the output, and writes it. */
#pragma once

#include "study/convert/batch.h"
#include "study/convert/conversion.h"

#include <gio/gio.h>

/* What to do when the target exists. */
typedef enum {
    EXISTING_ASK,
    EXISTING_REPLACE,
    EXISTING_KEEP_BOTH,
    EXISTING_SKIP,
} ExistingChoice;

/* The worker owns all of this until it has ended. */
typedef struct {
    GFile *source;
    char *text; /* if this is set, it is what is read, and the source is only a name */
    Direction direction;
    huf_method method;
    Course from;
    ExistingChoice choice;
    Batch *batch; /* a reference from shared_batch_new() */
    bool is_beside_source;
    bool target_was_chosen;
    char *target; /* NULL at first, for the usual name */

    Decoding result;
    Problem *problem;
    char *hint;          /* names another course's format, or doubts that the source is a .HUF */
    char *original_path; /* set if the output is a .DEC whose original name is free */
} JobWork;

void job_work_run(JobWork *work, const huf_options *options);

/* Renames the target to the original path, unless that has been taken meanwhile. */
void job_work_restore_name(JobWork *work);

void job_work_free(JobWork *work);

/* A queue shares its batch with workers that may outlive it, so references to it are counted. Take
 * one with g_atomic_rc_box_acquire(). */
Batch *shared_batch_new(void);
void shared_batch_release(Batch *batch);
