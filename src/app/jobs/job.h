/* A job is one file to compress or decompress. It does the work on a worker thread, and may stop to
 * wait for an answer from the user. Its functions are for the main thread. */
#pragma once

#include "app/jobs/job-work.h"

typedef enum {
    JOB_WAITING,
    JOB_RUNNING,
    JOB_TARGET_EXISTS, /* stopped, to ask whether to replace the target */
    JOB_NEEDS_PLACE,   /* stopped, to ask where to save */
    JOB_DONE,
    JOB_DONE_WITH_WARNING,
    JOB_FAILED,
    JOB_SKIPPED,
    JOB_CANCELLED,
} JobState;

typedef struct {
    GFile *source;
    Conversion conversion;
    uint64_t size; /* of the source */
    JobState state;
    GFile *target;    /* known once the job has run, unless it failed before naming it */
    Problem *problem; /* why it failed or stopped, or its warning; otherwise NULL */
} JobFacts;

/* It emits "changed" when its state or the name of its output changes. */
#define RAMURE_TYPE_JOB (ramure_job_get_type())
G_DECLARE_FINAL_TYPE(RamureJob, ramure_job, RAMURE, JOB, GObject)

/* The output goes beside the source, unless a target or a folder is set. */
RamureJob *ramure_job_new(GFile *source, Conversion conversion);
void ramure_job_set_target(RamureJob *self, GFile *target);
void ramure_job_set_folder(RamureJob *self, GFile *folder);

/* Makes a job that compresses a text as if it were a file of that name. It needs a target. */
RamureJob *ramure_job_new_for_text(const char *name, const char *text, Conversion conversion);

/* Give a job the batch of its queue before it starts. */
void ramure_job_set_batch(RamureJob *self, Batch *batch);

/* The size of the source decides the job's share of its queue's progress. */
void ramure_job_set_size(RamureJob *self, uint64_t size);

/* Fails a job that has not started. The job becomes the owner of the problem. */
void ramure_job_fail(RamureJob *self, Problem *problem);

/* Starts a job that is waiting, or that has stopped for an answer. */
void ramure_job_start(RamureJob *self, ExistingChoice choice);
void ramure_job_cancel(RamureJob *self);

/* Says whether the two would do the same work. */
bool ramure_job_is_same(RamureJob *self, RamureJob *other);

/* A .DEC has lost its type. This returns the name that the original had, ready to show, or NULL if
 * the output cannot take it. The second function renames the output, and then emits "changed". */
char *ramure_job_get_original_name(RamureJob *self);
void ramure_job_restore_name(RamureJob *self);

const JobFacts *ramure_job_get_facts(RamureJob *self);
bool ramure_job_is_over(RamureJob *self);
bool ramure_job_has_output(RamureJob *self);
double ramure_job_get_fraction(RamureJob *self);

/* Returns the output's name once there is one, and until then the source's. */
char *ramure_job_describe_title(RamureJob *self);

/* Returns the job's progress, its sizes or its problem, in the user's words. */
char *ramure_job_describe_state(RamureJob *self);
