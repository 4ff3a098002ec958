/* An attempt is one step of the work on one file, as the worker thread sees it. It reads only what
 * never changes, and gives a new result. */
#pragma once

#include "app/base/progress.h"
#include "app/jobs/plan.h"
#include "app/jobs/result.h"

typedef enum {
    STEP_NONE,
    STEP_WRITE, /* an earlier output goes once the new one is there */
    STEP_UNDO,
    STEP_RESTORE_NAME,
} Step;

/* What to do when the target exists. */
typedef enum {
    EXISTING_ASK,
    EXISTING_REPLACE,
    EXISTING_KEEP_BOTH,
    EXISTING_SKIP,
} ExistingChoice;

typedef struct {
    Step step;
    const Plan *plan;
    ExistingChoice existing;
    const Result *earlier; /* may be NULL */
    JobPlaces *places;
    RamureProgress *progress;

    const Result *result; /* NULL if it was cancelled before it changed anything */
    gpointer owner;

    /* These are the runner's, and change under its lock. */
    GList link;
    bool is_waiting;
} Attempt;

/* Returns a copy with references and a progress of its own. */
Attempt *attempt_new(const Attempt *model);
void attempt_free(Attempt *attempt);

/* Does the step, and sets the result. It waits on the disk. */
void attempt_run(Attempt *attempt);

/* Does STEP_WRITE, in writing.c. */
const Result *attempt_write(const Attempt *attempt, const huf_options *options);
