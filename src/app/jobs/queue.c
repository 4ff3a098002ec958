#include "app/jobs/queue.h"

#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/jobs/job-list.h"
#include "base/cancel.h"
#include "base/i18n.h"
#include "base/text/numbers.h"

struct _RamureQueue {
    GObject parent;
    GListStore *jobs;
    guint current;           /* every job before this one is over */
    guint listings;          /* lists of files that are still being looked at */
    RamureProgress *listing; /* stops them */
    Batch *batch;
    Course from;
    bool is_cancelling;

    /* An answer "for all" holds up to the job that was last when it was given. Files that are
     * dropped later were not what the user had in mind. */
    ExistingChoice choice_for_all;
    guint choice_end;
    GFile *folder_for_all;
    guint folder_end;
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

static void start_current(RamureQueue *self)
{
    ramure_job_start(job_at(self, self->current),
                     self->current < self->choice_end ? self->choice_for_all : EXISTING_ASK);
}

static void advance(RamureQueue *self)
{
    while (self->current < count_jobs(self) && ramure_job_is_over(job_at(self, self->current)))
        self->current++;
    RamureJob *job = job_at(self, self->current);
    if (job && ramure_job_get_state(job) == JOB_WAITING)
        start_current(self);
    g_signal_emit(self, changed, 0);
}

static void apply_folder_for_all(RamureQueue *self, RamureJob *job)
{
    if (self->folder_for_all) {
        ramure_job_set_folder(job, self->folder_for_all);
        start_current(self);
    } else {
        ramure_job_cancel(job);
    }
}

static void on_job_changed(RamureQueue *self, RamureJob *job)
{
    JobState state = ramure_job_get_state(job);
    if (self->is_cancelling)
        return;
    if (state == JOB_NEEDS_PLACE && self->current < self->folder_end)
        apply_folder_for_all(self, job);
    else if (state == JOB_NEEDS_PLACE || state == JOB_TARGET_EXISTS)
        g_signal_emit(self, question, 0, job);
    advance(self);
}

static void append(RamureQueue *self, gpointer *jobs, guint count)
{
    for (guint i = 0; i < count; i++) {
        ramure_job_set_batch(jobs[i], self->batch);
        g_signal_connect_object(jobs[i], "changed", G_CALLBACK(on_job_changed), self,
                                G_CONNECT_SWAPPED);
    }
    g_list_store_splice(self->jobs, count_jobs(self), 0, jobs, count);
    advance(self);
}

void ramure_queue_add(RamureQueue *self, RamureJob *job)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));
    g_return_if_fail(RAMURE_IS_JOB(job));

    ramure_queue_clear(self);
    append(self, (gpointer[]){job}, 1);
}

/* The worker owns all of this until the task has ended. */
typedef struct {
    GPtrArray *files;
    Direction direction;
    huf_method method;
    Course from;
    Batch *batch;
} Listing;

static void free_listing(gpointer data)
{
    Listing *listing = data;

    g_ptr_array_unref(listing->files);
    shared_batch_release(listing->batch);
    g_free(listing);
}

static void list_in_thread(GTask *task, gpointer queue, gpointer data, GCancellable *progress)
{
    const Listing *listing = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
    GPtrArray *jobs = job_list_new(listing->files, listing->direction, &options);

    for (guint i = 0; i < jobs->len && !work_is_cancelled(&options); i++) {
        const char *path = g_file_peek_path(ramure_job_get_source(jobs->pdata[i]));

        ramure_job_set_method(jobs->pdata[i], listing->method);
        ramure_job_set_from(jobs->pdata[i], listing->from);
        if (path)
            batch_add_source(listing->batch, path);
    }
    g_task_return_pointer(task, jobs, (GDestroyNotify)g_ptr_array_unref);
}

static guint hash_job(gconstpointer job)
{
    return g_file_hash(ramure_job_get_source((RamureJob *)job));
}

static gboolean are_same_jobs(gconstpointer a, gconstpointer b)
{
    return ramure_job_is_same((RamureJob *)a, (RamureJob *)b);
}

/* A file that is dropped again while it still waits is done once. */
static void append_new_jobs(RamureQueue *self, const GPtrArray *jobs)
{
    g_autoptr(GHashTable) pending = g_hash_table_new(hash_job, are_same_jobs);
    g_autoptr(GPtrArray) new_jobs = g_ptr_array_new();

    for (guint i = self->current; i < count_jobs(self); i++)
        if (!ramure_job_is_over(job_at(self, i)))
            g_hash_table_add(pending, job_at(self, i));
    for (guint i = 0; jobs && i < jobs->len; i++)
        if (!g_hash_table_contains(pending, jobs->pdata[i]))
            g_ptr_array_add(new_jobs, jobs->pdata[i]);
    append(self, new_jobs->pdata, new_jobs->len);
}

static void on_listed(GObject *queue, GAsyncResult *result, gpointer data)
{
    RamureQueue *self = RAMURE_QUEUE(queue);
    g_autoptr(GPtrArray) jobs = g_task_propagate_pointer(G_TASK(result), NULL);

    self->listings--;
    append_new_jobs(self, jobs);
}

void ramure_queue_set_from(RamureQueue *self, Course from)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    self->from = from;
}

void ramure_queue_add_files(RamureQueue *self, GPtrArray *files, Direction direction,
                            huf_method method)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    ramure_queue_clear(self);

    g_autoptr(GTask) task = g_task_new(self, G_CANCELLABLE(self->listing), on_listed, NULL);
    Listing *listing = g_new(Listing, 1);
    *listing = (Listing){g_ptr_array_ref(files), direction, method, self->from,
                         g_atomic_rc_box_acquire(self->batch)};
    self->listings++;
    g_task_set_task_data(task, listing, free_listing);
    g_task_run_in_thread(task, list_in_thread);
    g_signal_emit(self, changed, 0);
}

/* Returns NULL if the job was cancelled while its question was on screen. */
static RamureJob *job_stopped_at(RamureQueue *self, JobState state)
{
    RamureJob *job = job_at(self, self->current);
    return job && ramure_job_get_state(job) == state ? job : NULL;
}

void ramure_queue_answer(RamureQueue *self, ExistingChoice choice, bool for_all)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    RamureJob *job = job_stopped_at(self, JOB_TARGET_EXISTS);
    if (!job)
        return;
    if (for_all) {
        self->choice_for_all = choice;
        self->choice_end = count_jobs(self);
    }
    ramure_job_start(job, choice);
}

void ramure_queue_answer_place(RamureQueue *self, GFile *place, bool is_folder)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));
    g_return_if_fail(place == NULL || G_IS_FILE(place));

    RamureJob *job = job_stopped_at(self, JOB_NEEDS_PLACE);
    if (job && place && !is_folder) {
        ramure_job_set_target(job, place);
        ramure_job_start(job, EXISTING_REPLACE);
    } else if (job) {
        self->folder_end = count_jobs(self);
        g_set_object(&self->folder_for_all, place);
        apply_folder_for_all(self, job);
    }
}

void ramure_queue_cancel_all(RamureQueue *self)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    g_cancellable_cancel(G_CANCELLABLE(self->listing));
    g_object_unref(self->listing);
    self->listing = ramure_progress_new();

    /* Otherwise each cancelled job would start the next. */
    self->is_cancelling = true;
    for (guint i = self->current; i < count_jobs(self); i++)
        ramure_job_cancel(job_at(self, i));
    self->is_cancelling = false;
    advance(self);
}

void ramure_queue_clear(RamureQueue *self)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    if (ramure_queue_is_busy(self))
        return;

    shared_batch_release(self->batch);
    self->batch = shared_batch_new();
    if (count_jobs(self) == 0)
        return;
    self->current = 0;
    self->choice_end = 0;
    self->folder_end = 0;
    g_list_store_remove_all(self->jobs);
    g_signal_emit(self, changed, 0);
}

GListModel *ramure_queue_get_jobs(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), NULL);

    return G_LIST_MODEL(self->jobs);
}

bool ramure_queue_is_busy(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), false);

    return self->listings > 0 || self->current < count_jobs(self);
}

guint ramure_queue_count(RamureQueue *self, JobState state)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), 0);

    guint count = 0;
    for (guint i = 0; i < count_jobs(self); i++)
        count += ramure_job_get_state(job_at(self, i)) == state;
    return count;
}

guint ramure_queue_count_pending(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), 0);

    guint pending = 0;
    for (guint i = self->current; i < count_jobs(self); i++)
        pending += !ramure_job_is_over(job_at(self, i));
    return pending;
}

double ramure_queue_get_fraction(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), 0);

    double done = 0;
    double total = 0;
    for (guint i = 0; i < count_jobs(self); i++) {
        RamureJob *job = job_at(self, i);
        double weight = (double)MAX(ramure_job_get_size(job), 1);
        done += weight * ramure_job_get_fraction(job);
        total += weight;
    }
    return total > 0 ? done / total : 0;
}

static void append_if_any(GString *text, guint count, char *phrase)
{
    if (count > 0)
        g_string_append_printf(text, "%s%s", text->len > 0 ? ", " : "", phrase);
    g_free(phrase);
}

char *ramure_queue_describe(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), NULL);

    guint all = count_jobs(self);
    if (self->listings > 0)
        return g_strdup(_("Listing the files…"));
    if (ramure_queue_is_busy(self))
        return g_strdup_printf(_("File %u of %u"), self->current + 1, all);

    GString *text = g_string_new(NULL);
    guint warned = ramure_queue_count(self, JOB_DONE_WITH_WARNING);
    guint n = ramure_queue_count(self, JOB_DONE) + warned;
    /* Translators: this and the next four are joined by commas, as in “11 files written, 1
     * failure”. */
    append_if_any(text, n, g_strdup_printf(plural("%u file written", "%u files written", n), n));
    n = warned;
    append_if_any(text, n, g_strdup_printf(plural("%u warning", "%u warnings", n), n));
    n = ramure_queue_count(self, JOB_FAILED);
    append_if_any(text, n, g_strdup_printf(plural("%u failure", "%u failures", n), n));
    n = ramure_queue_count(self, JOB_SKIPPED);
    append_if_any(text, n, g_strdup_printf(plural("%u file skipped", "%u files skipped", n), n));
    n = ramure_queue_count(self, JOB_CANCELLED);
    append_if_any(text, n,
                  g_strdup_printf(plural("%u file cancelled", "%u files cancelled", n), n));
    return g_string_free(text, FALSE);
}

static void finalize(GObject *object)
{
    RamureQueue *self = RAMURE_QUEUE(object);
    g_clear_object(&self->jobs);
    g_clear_object(&self->listing);
    shared_batch_release(self->batch);
    g_clear_object(&self->folder_for_all);
    G_OBJECT_CLASS(ramure_queue_parent_class)->finalize(object);
}

static void ramure_queue_class_init(RamureQueueClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = plain_signal_new("changed", RAMURE_TYPE_QUEUE);
    question = g_signal_new("question", RAMURE_TYPE_QUEUE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                            G_TYPE_NONE, 1, RAMURE_TYPE_JOB);
}

static void ramure_queue_init(RamureQueue *self)
{
    self->jobs = g_list_store_new(RAMURE_TYPE_JOB);
    self->listing = ramure_progress_new();
    self->batch = shared_batch_new();
}

RamureQueue *ramure_queue_new(void)
{
    return g_object_new(RAMURE_TYPE_QUEUE, NULL);
}
