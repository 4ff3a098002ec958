/* A queue runs jobs one after the other, and passes their questions on to the user. One failure
 * does not stop the rest. */
#pragma once

#include "app/jobs/job.h"

/* It emits "changed" when a job's state or the list changes, and "question" with a job that has
 * stopped for an answer. */
#define RAMURE_TYPE_QUEUE (ramure_queue_get_type())
G_DECLARE_FINAL_TYPE(RamureQueue, ramure_queue, RAMURE, QUEUE, GObject)

RamureQueue *ramure_queue_new(void);

/* Returns the list of its RamureJobs, finished ones included. */
GListModel *ramure_queue_get_jobs(RamureQueue *self);

/* Adding to an idle queue starts a new batch, and forgets the old jobs and answers. `files` holds
 * GFiles, which are listed as job-list.h says. */
void ramure_queue_add(RamureQueue *self, RamureJob *job);
void ramure_queue_add_files(RamureQueue *self, GPtrArray *files, Conversion conversion);

/* Answers the question on an existing target. */
void ramure_queue_answer(RamureQueue *self, ExistingChoice choice, bool for_all);

/* Answers the question of where to save: with a file, or with a folder, which also serves the
 * waiting jobs that need one. NULL cancels all the jobs that need a place. */
void ramure_queue_answer_place(RamureQueue *self, GFile *place, bool is_folder);

void ramure_queue_cancel_all(RamureQueue *self);

/* Empties an idle queue. */
void ramure_queue_clear(RamureQueue *self);

bool ramure_queue_is_busy(RamureQueue *self);
guint ramure_queue_count(RamureQueue *self, JobState state);

/* Counts the jobs that are not over, the current one included. */
guint ramure_queue_count_pending(RamureQueue *self);

/* Returns how much is done, from 0 to 1. Each job counts for as much as its source's size. */
double ramure_queue_get_fraction(RamureQueue *self);

/* Returns a line such as "File 3 of 12", or at the end "11 files written, 1 failure". */
char *ramure_queue_describe(RamureQueue *self);
