/* One file to compress or decompress, on a worker thread. */
#pragma once

#include "study/base/problem.h"
#include "study/convert/conversion.h"

#include <gio/gio.h>

typedef enum {
    JOB_WAITING,
    JOB_RUNNING,
    JOB_TARGET_EXISTS, /* these two have stopped until they are given an answer */
    JOB_NEEDS_PLACE,
    JOB_DONE,
    JOB_DONE_WITH_WARNING,
    JOB_FAILED,
    JOB_SKIPPED,
    JOB_CANCELLED,
} JobState;

/* What to do when the target exists. */
typedef enum {
    EXISTING_ASK,
    EXISTING_REPLACE,
    EXISTING_KEEP_BOTH,
    EXISTING_SKIP,
} ExistingChoice;

/* Emits "changed" when its state does. */
#define RAMURE_TYPE_JOB (ramure_job_get_type())
G_DECLARE_FINAL_TYPE(RamureJob, ramure_job, RAMURE, JOB, GObject)

/* The output goes beside the source, unless a target or a folder is set. */
RamureJob *ramure_job_new(GFile *source, Direction direction);
void ramure_job_set_target(RamureJob *self, GFile *target);
void ramure_job_set_method(RamureJob *self, huf_method method);
void ramure_job_set_folder(RamureJob *self, GFile *folder);

/* The source's size, which weighs the job in its queue. */
void ramure_job_set_size(RamureJob *self, uint64_t size);
uint64_t ramure_job_get_size(RamureJob *self);

/* Fails a job that has not started. */
void ramure_job_fail(RamureJob *self, Problem *problem);

/* Starts a job that is waiting, or that has stopped for an answer. */
void ramure_job_start(RamureJob *self, ExistingChoice choice);
void ramure_job_cancel(RamureJob *self);

JobState ramure_job_get_state(RamureJob *self);
bool ramure_job_is_over(RamureJob *self);
bool ramure_job_has_output(RamureJob *self);
Direction ramure_job_get_direction(RamureJob *self);
GFile *ramure_job_get_source(RamureJob *self);
double ramure_job_get_fraction(RamureJob *self);

/* Known once the job has started; NULL if the source has no local path. */
GFile *ramure_job_get_target(RamureJob *self);

/* Returns why it failed or stopped, or its warning; otherwise NULL. */
const Problem *ramure_job_get_problem(RamureJob *self);

/* The output's name once there is one, else the source's. */
char *ramure_job_describe_title(RamureJob *self);

/* Its progress, its sizes, or why it failed. */
char *ramure_job_describe_state(RamureJob *self);
