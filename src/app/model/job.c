#include "app/model/job.h"

#include "app/model/files.h"
#include "app/model/progress.h"
#include "app/model/signals.h"
#include "study/base/i18n.h"
#include "study/convert/status-text.h"
#include "study/marking/wrong-name-hints.h"
#include "study/text/numbers.h"

#include <errno.h>

#define MAX_NAME_NUMBER 9999

/* Only the main thread touches a job. The worker has an Attempt of its own, and the meter. */
struct _RamureJob {
    GObject parent;
    GFile *source;
    GFile *target;
    Direction direction;
    huf_method method;
    bool target_was_chosen;
    bool folder_was_chosen;
    uint64_t size;
    JobState state;
    RamureProgress *progress;
    char *outcome;
};

typedef struct {
    GFile *source;
    Direction direction;
    huf_method method;
    ExistingChoice choice;
    bool is_beside_source;
    char *target; /* NULL at first, for the usual name */

    huf_status status;
    huf_report report;
    char *problem; /* set if the library was never reached */
    char *hint;    /* set if all went well, but the source may be no .HUF */
} Work;

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

static guint changed;

static void free_work(gpointer data)
{
    Work *work = data;

    g_object_unref(work->source);
    g_free(work->target);
    g_free(work->problem);
    g_free(work->hint);
    g_free(work);
}

static void work_in_thread(GTask *task, gpointer job, gpointer data, GCancellable *progress)
{
    Work *work = data;
    g_autofree char *source = file_source_path(work->source, &work->problem);

    if (source && work->is_beside_source && file_folder_is_virtual(source)) {
        work->status = HUF_ERROR_WRITE;
        work->report.system_error = EACCES;
    } else if (source) {
        g_autofree char *wanted =
            work->target ? g_steal_pointer(&work->target) : output_path(source, work->direction);
        huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
        options.method = work->method;
        options.flags = work->choice == EXISTING_REPLACE ? HUF_REPLACE : 0;

        /* Trying each name, rather than looking first, leaves no moment for another program to
         * take it. */
        unsigned last = work->choice == EXISTING_KEEP_BOTH ? MAX_NAME_NUMBER : 1;
        work->status = HUF_ERROR_TARGET_EXISTS;
        for (unsigned n = 1; n <= last && work->status == HUF_ERROR_TARGET_EXISTS; n++) {
            g_free(work->target);
            work->target = n == 1 ? g_strdup(wanted) : numbered_path(wanted, n);
            work->status =
                convert_file(work->direction, source, work->target, &options, &work->report);
        }
        if (work->direction == DECOMPRESS && work->status == HUF_OK)
            work->hint = hint_if_plain_text(source, file_name_of(source), &options);
    }
    g_task_return_boolean(task, TRUE);
}

static void set_state(RamureJob *self, JobState state)
{
    self->state = state;
    g_signal_emit(self, changed, 0);
}

static bool was_denied(const Work *work)
{
    int error = work->report.system_error;
    return work->status == HUF_ERROR_WRITE && (error == EACCES || error == EPERM || error == EROFS);
}

static JobState state_after(const Work *work)
{
    if (work->problem)
        return JOB_FAILED;
    if (work->status >= 0)
        return work->status == HUF_OK ? JOB_DONE : JOB_DONE_WITH_WARNING;
    if (work->status == HUF_ERROR_CANCELLED)
        return JOB_CANCELLED;
    if (was_denied(work) && work->is_beside_source)
        return JOB_NEEDS_PLACE;
    if (work->status == HUF_ERROR_TARGET_EXISTS && work->choice == EXISTING_ASK)
        return JOB_TARGET_EXISTS;
    if (work->status == HUF_ERROR_TARGET_EXISTS && work->choice == EXISTING_SKIP)
        return JOB_SKIPPED;
    return JOB_FAILED;
}

static char *describe_work(const Work *work)
{
    if (work->problem)
        return g_strdup(work->problem);
    if (state_after(work) == JOB_NEEDS_PLACE)
        return g_strdup(_("Its folder cannot be written to."));

    const huf_report *report = &work->report;
    g_autofree char *source = file_display_name(work->source);
    g_autofree char *failure =
        describe_status(work->status, report, source, file_name_of(work->target));
    if (work->status < 0)
        return g_steal_pointer(&failure);

    g_autofree char *result = describe_result(work->direction, report);
    if (work->status != HUF_OK || work->hint)
        return g_strdup_printf("%s. %s", result, work->hint ? work->hint : failure);
    if (work->direction == COMPRESS && report->output_size > report->input_size)
        return g_strdup_printf("%s. %s", result, describe_growth(report->input_size));
    return g_steal_pointer(&result);
}

static void on_work_ended(GObject *job, GAsyncResult *result, gpointer data)
{
    RamureJob *self = RAMURE_JOB(job);
    const Work *work = g_task_get_task_data(G_TASK(result));
    JobState state = state_after(work);

    if (work->target) {
        g_autoptr(GFile) target = g_file_new_for_path(work->target);
        g_set_object(&self->target, target);
    }
    g_free(self->outcome);
    self->outcome = describe_work(work);

    /* A cancel that came too late to stop the work is not reported: the file is there. */
    if (state < JOB_DONE && g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        state = JOB_CANCELLED;
    set_state(self, state);
}

void ramure_job_start(RamureJob *self, ExistingChoice choice)
{
    g_return_if_fail(self->state != JOB_RUNNING && !ramure_job_is_over(self));

    g_autoptr(GTask) task = g_task_new(self, G_CANCELLABLE(self->progress), on_work_ended, NULL);
    Work *work = g_new(Work, 1);
    *work = (Work){
        .source = g_object_ref(self->source),
        .direction = self->direction,
        .method = self->method,
        /* The dialog in which the target was chosen has already asked. */
        .choice = self->target_was_chosen ? EXISTING_REPLACE : choice,
        .is_beside_source = !self->target_was_chosen && !self->folder_was_chosen,
        .target = self->target ? g_file_get_path(self->target) : NULL,
        .report = HUF_REPORT_INIT,
    };
    g_task_set_task_data(task, work, free_work);
    g_task_run_in_thread(task, work_in_thread);
    set_state(self, JOB_RUNNING);
}

void ramure_job_cancel(RamureJob *self)
{
    g_cancellable_cancel(G_CANCELLABLE(self->progress));
    if (self->state != JOB_RUNNING && !ramure_job_is_over(self))
        set_state(self, JOB_CANCELLED);
}

void ramure_job_set_target(RamureJob *self, GFile *target)
{
    g_set_object(&self->target, target);
    self->target_was_chosen = true;
}

void ramure_job_set_folder(RamureJob *self, GFile *folder)
{
    g_autofree char *source = g_file_get_basename(self->source);
    g_autofree char *name = output_path(source, self->direction);
    g_clear_object(&self->target);
    self->target = g_file_get_child(folder, name);
    self->folder_was_chosen = true;
}

void ramure_job_set_method(RamureJob *self, huf_method method)
{
    self->method = method;
}

void ramure_job_set_size(RamureJob *self, uint64_t size)
{
    self->size = size;
}

uint64_t ramure_job_get_size(RamureJob *self)
{
    return self->size;
}

void ramure_job_fail(RamureJob *self, const char *reason)
{
    self->outcome = g_strdup(reason);
    set_state(self, JOB_FAILED);
}

JobState ramure_job_get_state(RamureJob *self)
{
    return self->state;
}

bool ramure_job_is_over(RamureJob *self)
{
    return self->state >= JOB_DONE;
}

bool ramure_job_has_output(RamureJob *self)
{
    return self->state == JOB_DONE || self->state == JOB_DONE_WITH_WARNING;
}

Direction ramure_job_get_direction(RamureJob *self)
{
    return self->direction;
}

GFile *ramure_job_get_source(RamureJob *self)
{
    return self->source;
}

GFile *ramure_job_get_target(RamureJob *self)
{
    return self->target;
}

double ramure_job_get_fraction(RamureJob *self)
{
    return ramure_job_is_over(self) ? 1 : ramure_progress_get_fraction(self->progress);
}

char *ramure_job_describe_title(RamureJob *self)
{
    return file_display_name(ramure_job_has_output(self) ? self->target : self->source);
}

char *ramure_job_describe_state(RamureJob *self)
{
    g_autofree char *progress = format_percent(ramure_job_get_fraction(self), 0);

    switch (self->state) {
    case JOB_WAITING:
        return g_strdup(_("Waiting"));
    case JOB_RUNNING:
        return g_strdup_printf(
            self->direction == COMPRESS ? _("Compressing… %s") : _("Decompressing… %s"), progress);
    case JOB_SKIPPED:
        return g_strdup_printf(_("Skipped: %s"), self->outcome);
    case JOB_CANCELLED:
        return g_strdup(_("Cancelled"));
    default:
        return g_strdup(self->outcome);
    }
}

static void finalize(GObject *object)
{
    RamureJob *self = RAMURE_JOB(object);

    g_clear_object(&self->source);
    g_clear_object(&self->target);
    g_clear_object(&self->progress);
    g_free(self->outcome);
    G_OBJECT_CLASS(ramure_job_parent_class)->finalize(object);
}

static void ramure_job_class_init(RamureJobClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = plain_signal_new("changed", RAMURE_TYPE_JOB);
}

static void ramure_job_init(RamureJob *self)
{
    self->progress = ramure_progress_new();
}

RamureJob *ramure_job_new(GFile *source, Direction direction)
{
    RamureJob *self = g_object_new(RAMURE_TYPE_JOB, NULL);

    self->source = g_object_ref(source);
    self->direction = direction;
    return self;
}
