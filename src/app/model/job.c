#include "app/model/job.h"

#include "app/model/files.h"
#include "app/model/progress.h"
#include "app/model/signals.h"
#include "study/base/i18n.h"
#include "study/convert/status-text.h"
#include "study/marking/wrong-name-hints.h"
#include "study/report/problem-text.h"
#include "study/text/numbers.h"

#include <errno.h>

#define MAX_NAME_NUMBER 9999

/* Only the main thread touches a job. The worker has a Work of its own, and the progress. */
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

    /* What came of the last try. */
    huf_report report;
    Problem *problem; /* an error or a warning, or NULL */
    char *hint;       /* set if all went well, but the source may be no .HUF */
};

typedef struct {
    GFile *source;
    Direction direction;
    huf_method method;
    ExistingChoice choice;
    bool is_beside_source;
    char *target; /* NULL at first, for the usual name */

    huf_report report;
    Problem *problem;
    char *hint;
} Work;

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

static guint changed;

static void free_work(gpointer data)
{
    Work *work = data;

    g_object_unref(work->source);
    g_free(work->target);
    problem_free(work->problem);
    g_free(work->hint);
    g_free(work);
}

/* Trying each name, rather than looking first, leaves no moment for another program to take it. */
static huf_status convert_to_free_name(Work *work, const char *source, const huf_options *options)
{
    g_autofree char *wanted =
        work->target ? g_steal_pointer(&work->target) : output_path(source, work->direction);
    unsigned last = work->choice == EXISTING_KEEP_BOTH ? MAX_NAME_NUMBER : 1;
    huf_status status = HUF_ERROR_TARGET_EXISTS;

    for (unsigned n = 1; n <= last && status == HUF_ERROR_TARGET_EXISTS; n++) {
        g_free(work->target);
        work->target = n == 1 ? g_strdup(wanted) : numbered_path(wanted, n);
        status = convert_file(work->direction, source, work->target, options, &work->report);
    }
    return status;
}

static bool was_denied(huf_status status, int error)
{
    return status == HUF_ERROR_WRITE && (error == EACCES || error == EPERM || error == EROFS);
}

static Problem *convert(Work *work, const char *source, RamureProgress *progress)
{
    if (work->is_beside_source && file_folder_is_virtual(source))
        return problem_new(PROBLEM_FOLDER_NOT_WRITABLE);

    huf_options options = ramure_progress_get_options(progress);
    options.method = work->method;
    options.flags = work->choice == EXISTING_REPLACE ? HUF_REPLACE : 0;

    huf_status status = convert_to_free_name(work, source, &options);
    if (work->is_beside_source && was_denied(status, work->report.system_error))
        return problem_new(PROBLEM_FOLDER_NOT_WRITABLE);
    if (work->direction == DECOMPRESS && status == HUF_OK)
        work->hint = hint_if_plain_text(source, file_name_of(source), &options);

    g_autofree char *name = file_display_name(work->source);
    return problem_from_status(status, &work->report, name, file_name_of(work->target));
}

static void work_in_thread(GTask *task, gpointer job, gpointer data, GCancellable *progress)
{
    Work *work = data;
    g_autofree char *source = file_source_path(work->source, &work->problem);

    if (source)
        work->problem = convert(work, source, RAMURE_PROGRESS(progress));
    g_task_return_boolean(task, TRUE);
}

static void set_state(RamureJob *self, JobState state)
{
    self->state = state;
    g_signal_emit(self, changed, 0);
}

static JobState state_after(const Problem *problem, ExistingChoice choice)
{
    if (!problem)
        return JOB_DONE;
    if (problem_exit_status(problem) == EXIT_WARNING)
        return JOB_DONE_WITH_WARNING;
    if (problem_is_cancellation(problem))
        return JOB_CANCELLED;
    if (problem->code == PROBLEM_FOLDER_NOT_WRITABLE)
        return JOB_NEEDS_PLACE;
    if (problem->status == HUF_ERROR_TARGET_EXISTS && choice == EXISTING_ASK)
        return JOB_TARGET_EXISTS;
    if (problem->status == HUF_ERROR_TARGET_EXISTS && choice == EXISTING_SKIP)
        return JOB_SKIPPED;
    return JOB_FAILED;
}

static bool needs_answer(JobState state)
{
    return state == JOB_TARGET_EXISTS || state == JOB_NEEDS_PLACE;
}

static void on_work_ended(GObject *job, GAsyncResult *result, gpointer data)
{
    RamureJob *self = RAMURE_JOB(job);
    Work *work = g_task_get_task_data(G_TASK(result));
    JobState state = state_after(work->problem, work->choice);

    if (work->target) {
        g_autoptr(GFile) target = g_file_new_for_path(work->target);

        g_set_object(&self->target, target);
    }
    problem_free(self->problem);
    self->problem = g_steal_pointer(&work->problem);
    self->hint = g_steal_pointer(&work->hint);
    self->report = work->report;

    /* A cancel that came too late to stop the work is not reported: the file is there. */
    if (needs_answer(state) && g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        state = JOB_CANCELLED;
    set_state(self, state);
}

void ramure_job_start(RamureJob *self, ExistingChoice choice)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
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
    g_return_if_fail(RAMURE_IS_JOB(self));

    g_cancellable_cancel(G_CANCELLABLE(self->progress));
    if (self->state != JOB_RUNNING && !ramure_job_is_over(self))
        set_state(self, JOB_CANCELLED);
}

void ramure_job_set_target(RamureJob *self, GFile *target)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(G_IS_FILE(target));

    g_set_object(&self->target, target);
    self->target_was_chosen = true;
}

void ramure_job_set_folder(RamureJob *self, GFile *folder)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(G_IS_FILE(folder));

    g_autofree char *source = g_file_get_basename(self->source);
    g_autofree char *name = output_path(source, self->direction);
    g_clear_object(&self->target);
    self->target = g_file_get_child(folder, name);
    self->folder_was_chosen = true;
}

void ramure_job_set_method(RamureJob *self, huf_method method)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    self->method = method;
}

void ramure_job_set_size(RamureJob *self, uint64_t size)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    self->size = size;
}

uint64_t ramure_job_get_size(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), 0);

    return self->size;
}

void ramure_job_fail(RamureJob *self, Problem *problem)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->state == JOB_WAITING && problem != NULL);

    self->problem = problem;
    set_state(self, JOB_FAILED);
}

JobState ramure_job_get_state(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), JOB_FAILED);

    return self->state;
}

bool ramure_job_is_over(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), false);

    return self->state != JOB_WAITING && self->state != JOB_RUNNING && !needs_answer(self->state);
}

bool ramure_job_has_output(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), false);

    return self->state == JOB_DONE || self->state == JOB_DONE_WITH_WARNING;
}

Direction ramure_job_get_direction(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), COMPRESS);

    return self->direction;
}

GFile *ramure_job_get_source(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->source;
}

GFile *ramure_job_get_target(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->target;
}

double ramure_job_get_fraction(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), 0);

    return ramure_job_is_over(self) ? 1 : ramure_progress_get_fraction(self->progress);
}

const Problem *ramure_job_get_problem(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->problem;
}

char *ramure_job_describe_title(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return file_display_name(ramure_job_has_output(self) ? self->target : self->source);
}

/* `warning` is NULL if there is none. */
static char *describe_output(RamureJob *self, const char *warning)
{
    const huf_report *report = &self->report;
    const char *remark = self->hint ? self->hint : warning;
    g_autofree char *result = describe_result(self->direction, report);

    if (!remark && self->direction == COMPRESS && report->output_size > report->input_size)
        remark = describe_growth(report->input_size);
    return remark ? g_strdup_printf("%s. %s", result, remark) : g_steal_pointer(&result);
}

char *ramure_job_describe_state(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    g_autofree char *problem = self->problem ? describe_problem(self->problem) : NULL;
    g_autofree char *progress = format_percent(ramure_job_get_fraction(self), 0);

    switch (self->state) {
    case JOB_WAITING:
        /* Translators: the state of a file in the queue. */
        return g_strdup(_("Waiting"));
    case JOB_RUNNING:
        return g_strdup_printf(
            /* Translators: %s is a percentage. */
            self->direction == COMPRESS ? _("Compressing… %s") : _("Decompressing… %s"), progress);
    case JOB_SKIPPED:
        /* Translators: %s is a sentence that says why the file was skipped. */
        return g_strdup_printf(_("Skipped: %s"), problem);
    case JOB_CANCELLED:
        /* Translators: the state of a file in the queue. */
        return g_strdup(_("Cancelled"));
    case JOB_DONE:
    case JOB_DONE_WITH_WARNING:
        return describe_output(self, problem);
    default:
        return g_steal_pointer(&problem);
    }
}

static void finalize(GObject *object)
{
    RamureJob *self = RAMURE_JOB(object);

    g_clear_object(&self->source);
    g_clear_object(&self->target);
    g_clear_object(&self->progress);
    problem_free(self->problem);
    g_free(self->hint);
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
    g_return_val_if_fail(G_IS_FILE(source), NULL);

    RamureJob *self = g_object_new(RAMURE_TYPE_JOB, NULL);

    self->source = g_object_ref(source);
    self->direction = direction;
    return self;
}
