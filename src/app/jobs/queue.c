#include "app/jobs/queue.h"

#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/base/task.h"
#include "app/jobs/job-list.h"
#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/shared.h"

struct _RamureQueue {
    GObject parent;
    GListStore *jobs;
    guint current;           /* every job before this one is over */
    guint listings;          /* lists of files that are still being looked at */
    RamureProgress *listing; /* stops them */
    Batch *batch;
    bool is_cancelling;

    /* An answer "for all" holds up to the job that was last when it was given. Files that are
     * dropped later were not what the user had in mind. */
    ExistingChoice choice_for_all;
    guint choice_end;
    GFile *folder_for_all;
    guint folder_end;
};

G_DEFINE_FINAL_TYPE(RamureQueue, ramure_queue, G_TYPE_OBJECT)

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
    if (job && ramure_job_get_facts(job)->state == JOB_WAITING)
        start_current(self);
    g_signal_emit_by_name(self, "changed");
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
    JobState state = ramure_job_get_facts(job)->state;
    if (self->is_cancelling)
        return;
    if (state == JOB_NEEDS_PLACE && self->current < self->folder_end)
        apply_folder_for_all(self, job);
    else if (state == JOB_NEEDS_PLACE || state == JOB_TARGET_EXISTS)
        g_signal_emit_by_name(self, "question", job);
    advance(self);
}

static void append(RamureQueue *self, gpointer *jobs, guint count)
{
    for (guint i = 0; i < count; i++) {
        ramure_job_set_batch(jobs[i], self->batch);
        follow_signal(jobs[i], "changed", on_job_changed, self);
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

/* This is the data of the task that makes the jobs for some files and folders. */
typedef struct {
    GPtrArray *files;
    Conversion conversion;
    Batch *batch;
    RamureProgress *progress; /* not the task's own, since the queue must hear of a cancel too */
    GPtrArray *jobs;
} Listing;

static void clear_listing(void *value)
{
    Listing *listing = value;

    g_ptr_array_unref(listing->files);
    shared_unref(listing->batch);
    g_object_unref(listing->progress);
    g_ptr_array_unref(listing->jobs);
}

static void list_jobs(gpointer data, const huf_options *unused)
{
    Listing *listing = data;
    huf_options options = ramure_progress_get_options(listing->progress);

    listing->jobs = job_list_new(listing->files, listing->conversion, &options);
    for (guint i = 0; i < listing->jobs->len && !work_is_cancelled(&options); i++) {
        const char *path = g_file_peek_path(ramure_job_get_facts(listing->jobs->pdata[i])->source);

        if (path)
            batch_add_source(listing->batch, path);
    }
}

static guint hash_job(gconstpointer job)
{
    return g_file_hash(ramure_job_get_facts((RamureJob *)job)->source);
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

static void on_listed(gpointer queue, gpointer data)
{
    g_autoptr(RamureQueue) self = queue;
    const Listing *listing = data;

    self->listings--;
    append_new_jobs(
        self, g_cancellable_is_cancelled(G_CANCELLABLE(listing->progress)) ? NULL : listing->jobs);
}

void ramure_queue_add_files(RamureQueue *self, GPtrArray *files, Conversion conversion)
{
    g_return_if_fail(RAMURE_IS_QUEUE(self));

    ramure_queue_clear(self);

    Listing *listing = shared_new(sizeof *listing, clear_listing);
    *listing = (Listing){g_ptr_array_ref(files), conversion, shared_ref(self->batch),
                         g_object_ref(self->listing), NULL};
    self->listings++;
    task_start((Task){listing, list_jobs, .done = on_listed, .owner = g_object_ref(self)});
    g_signal_emit_by_name(self, "changed");
}

/* Returns NULL if the job was cancelled while its question was on screen. */
static RamureJob *job_stopped_at(RamureQueue *self, JobState state)
{
    RamureJob *job = job_at(self, self->current);
    return job && ramure_job_get_facts(job)->state == state ? job : NULL;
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

    progress_stop(&self->listing);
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

    shared_unref(self->batch);
    self->batch = batch_new();
    if (count_jobs(self) == 0)
        return;
    self->current = 0;
    self->choice_end = 0;
    self->folder_end = 0;
    g_list_store_remove_all(self->jobs);
    g_signal_emit_by_name(self, "changed");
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
        count += ramure_job_get_facts(job_at(self, i))->state == state;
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
        double weight = (double)MAX(ramure_job_get_facts(job)->size, 1);
        done += weight * ramure_job_get_fraction(job);
        total += weight;
    }
    return total > 0 ? done / total : 0;
}

char *ramure_queue_describe(RamureQueue *self)
{
    g_return_val_if_fail(RAMURE_IS_QUEUE(self), NULL);

    guint all = count_jobs(self);
    if (self->listings > 0)
        return g_strdup(_("Listing the files…"));
    if (ramure_queue_is_busy(self))
        return g_strdup_printf(_("File %u of %u"), self->current + 1, all);

    static const char *const phrases[][2] = {
        /* Translators: this and the next four are joined by commas, as in “11 files written, 1
           failure”. */
        [JOB_DONE] = N_PLURAL("%u file written", "%u files written"),
        [JOB_DONE_WITH_WARNING] = N_PLURAL("%u warning", "%u warnings"),
        [JOB_FAILED] = N_PLURAL("%u failure", "%u failures"),
        [JOB_SKIPPED] = N_PLURAL("%u file skipped", "%u files skipped"),
        [JOB_CANCELLED] = N_PLURAL("%u file cancelled", "%u files cancelled"),
    };
    char *text = NULL;
    for (JobState state = JOB_DONE; state <= JOB_CANCELLED; state++) {
        guint n = ramure_queue_count(self, state) +
                  (state == JOB_DONE ? ramure_queue_count(self, JOB_DONE_WITH_WARNING) : 0);

        if (n > 0)
            append_part(&text, ", ",
                        format_unchecked(plural(phrases[state][0], phrases[state][1], n), n));
    }
    return text ? text : g_strdup("");
}

static void finalize(GObject *object)
{
    RamureQueue *self = RAMURE_QUEUE(object);
    g_clear_object(&self->jobs);
    g_clear_object(&self->listing);
    shared_unref(self->batch);
    g_clear_object(&self->folder_for_all);
    G_OBJECT_CLASS(ramure_queue_parent_class)->finalize(object);
}

static void ramure_queue_class_init(RamureQueueClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_QUEUE);
    g_signal_new("question", RAMURE_TYPE_QUEUE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, RAMURE_TYPE_JOB);
}

static void ramure_queue_init(RamureQueue *self)
{
    self->jobs = g_list_store_new(RAMURE_TYPE_JOB);
    self->listing = ramure_progress_new();
    self->batch = batch_new();
}

RamureQueue *ramure_queue_new(void)
{
    return g_object_new(RAMURE_TYPE_QUEUE, NULL);
}
