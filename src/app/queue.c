#include "app/queue.h"

struct _RamureQueue {
    GObject parent;
    GListStore *jobs;
    guint current; /* every job before this one is over */
    ExistingChoice standing_choice;
    bool is_cancelling;
};

G_DEFINE_FINAL_TYPE(RamureQueue, ramure_queue, G_TYPE_OBJECT)

static guint changed;
static guint question;

static guint count_jobs(RamureQueue *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->jobs));
}

/* The list keeps the job alive. */
static RamureJob *job_at(RamureQueue *self, guint position)
{
    g_autoptr(RamureJob) job = g_list_model_get_item(G_LIST_MODEL(self->jobs), position);

    return job;
}

static void advance(RamureQueue *self)
{
    while (ramure_queue_is_busy(self) && ramure_job_is_over(job_at(self, self->current)))
        self->current++;

    RamureJob *job = job_at(self, self->current);
    if (job && ramure_job_get_state(job) == JOB_WAITING)
        ramure_job_start(job, self->standing_choice);
    g_signal_emit(self, changed, 0);
}

static void on_job_changed(RamureQueue *self, RamureJob *job)
{
    if (self->is_cancelling)
        return;
    if (ramure_job_get_state(job) == JOB_TARGET_EXISTS)
        g_signal_emit(self, question, 0, job);
    advance(self);
}

void ramure_queue_add(RamureQueue *self, RamureJob *job)
{
    ramure_queue_clear(self);
    g_signal_connect_object(job, "changed", G_CALLBACK(on_job_changed), self, G_CONNECT_SWAPPED);
    g_list_store_append(self->jobs, job);
    advance(self);
}

void ramure_queue_answer(RamureQueue *self, ExistingChoice choice, bool for_all)
{
    RamureJob *job = job_at(self, self->current);

    if (for_all)
        self->standing_choice = choice;
    if (job && ramure_job_get_state(job) == JOB_TARGET_EXISTS)
        ramure_job_start(job, choice);
}

void ramure_queue_cancel_all(RamureQueue *self)
{
    /* Otherwise each cancelled job would start the next. */
    self->is_cancelling = true;
    for (guint i = self->current; i < count_jobs(self); i++)
        ramure_job_cancel(job_at(self, i));
    self->is_cancelling = false;
    advance(self);
}

void ramure_queue_clear(RamureQueue *self)
{
    if (ramure_queue_is_busy(self) || count_jobs(self) == 0)
        return;

    self->current = 0;
    self->standing_choice = EXISTING_ASK;
    g_list_store_remove_all(self->jobs);
    g_signal_emit(self, changed, 0);
}

GListModel *ramure_queue_get_jobs(RamureQueue *self)
{
    return G_LIST_MODEL(self->jobs);
}

bool ramure_queue_is_busy(RamureQueue *self)
{
    return self->current < count_jobs(self);
}

guint ramure_queue_count_pending(RamureQueue *self)
{
    guint pending = 0;

    for (guint i = self->current; i < count_jobs(self); i++)
        pending += !ramure_job_is_over(job_at(self, i));
    return pending;
}

static void finalize(GObject *object)
{
    g_clear_object(&RAMURE_QUEUE(object)->jobs);
    G_OBJECT_CLASS(ramure_queue_parent_class)->finalize(object);
}

static void ramure_queue_class_init(RamureQueueClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = g_signal_new("changed", RAMURE_TYPE_QUEUE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                           G_TYPE_NONE, 0);
    question = g_signal_new("question", RAMURE_TYPE_QUEUE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                            G_TYPE_NONE, 1, RAMURE_TYPE_JOB);
}

static void ramure_queue_init(RamureQueue *self)
{
    self->jobs = g_list_store_new(RAMURE_TYPE_JOB);
}

RamureQueue *ramure_queue_new(void)
{
    return g_object_new(RAMURE_TYPE_QUEUE, NULL);
}
