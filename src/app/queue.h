/* Jobs that run one after the other. One failure does not stop the rest. */
#pragma once

#include "app/job.h"

/* Emits "changed" when a job's state or the list does, and "question" with a job that has
 * stopped for an answer. */
#define RAMURE_TYPE_QUEUE (ramure_queue_get_type())
G_DECLARE_FINAL_TYPE(RamureQueue, ramure_queue, RAMURE, QUEUE, GObject)

RamureQueue *ramure_queue_new(void);

/* A list of RamureJob. */
GListModel *ramure_queue_get_jobs(RamureQueue *self);

/* If the queue was idle, this starts a new batch: the old jobs and answers go. */
void ramure_queue_add(RamureQueue *self, RamureJob *job);

/* Answers the question on the current job. */
void ramure_queue_answer(RamureQueue *self, ExistingChoice choice, bool for_all);

void ramure_queue_cancel_all(RamureQueue *self);

/* Empties an idle queue. */
void ramure_queue_clear(RamureQueue *self);

bool ramure_queue_is_busy(RamureQueue *self);

/* The jobs that are not over, the current one included. */
guint ramure_queue_count_pending(RamureQueue *self);
