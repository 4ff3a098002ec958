#include "app/jobs/job.h"

#include "app/base/files.h"
#include "app/base/progress.h"
#include "app/base/signals.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "study/convert/status-text.h"
#include "study/report/problem-text.h"

/* Only the main thread touches a job. The worker has a JobWork of its own, and the progress. */
struct _RamureJob {
    GObject parent;
    GFile *source;
    char *text;
    GFile *target;
    Direction direction;
    huf_method method;
    Course from;
    bool target_was_chosen;
    bool folder_was_chosen;
    uint64_t size;
    JobState state;
    RamureProgress *progress;
    Batch *batch;

    /* What came of the last try. */
    huf_report report;
    Problem *problem; /* an error or a warning, or NULL */
    char *hint;
    char *original_path;
    Problem *rename_problem;
};

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

static guint changed;

static void work_in_thread(GTask *task, gpointer job, gpointer work, GCancellable *progress)
{
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    job_work_run(work, &options);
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

static void take_target(RamureJob *self, const JobWork *work)
{
    g_autoptr(GFile) target = work->target ? g_file_new_for_path(work->target) : NULL;

    if (target)
        g_set_object(&self->target, target);
}

static void on_work_ended(GObject *job, GAsyncResult *result, gpointer data)
{
    RamureJob *self = RAMURE_JOB(job);
    JobWork *work = g_task_get_task_data(G_TASK(result));
    JobState state = state_after(work->problem, work->choice);

    take_target(self, work);
    problem_free(self->problem);
    self->problem = g_steal_pointer(&work->problem);
    self->hint = g_steal_pointer(&work->hint);
    self->original_path = g_steal_pointer(&work->original_path);
    self->report = work->result.report;

    /* A cancel that came too late to stop the work is not reported: the file is there. */
    if (needs_answer(state) && g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        state = JOB_CANCELLED;
    set_state(self, state);
}

static JobWork *work_new(RamureJob *self, ExistingChoice choice)
{
    JobWork *work = g_new(JobWork, 1);

    *work = (JobWork){
        .source = g_object_ref(self->source),
        .text = g_strdup(self->text),
        .direction = self->direction,
        .method = self->method,
        .from = self->from,
        /* The dialog in which the target was chosen has already asked. */
        .choice = self->target_was_chosen ? EXISTING_REPLACE : choice,
        .batch = g_atomic_rc_box_acquire(self->batch),
        .is_beside_source = !self->target_was_chosen && !self->folder_was_chosen,
        .target_was_chosen = self->target_was_chosen,
        .target = self->target ? g_file_get_path(self->target) : NULL,

    };
    return work;
}

void ramure_job_start(RamureJob *self, ExistingChoice choice)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->batch && self->state != JOB_RUNNING && !ramure_job_is_over(self));

    g_autoptr(GTask) task = g_task_new(self, G_CANCELLABLE(self->progress), on_work_ended, NULL);
    g_task_set_task_data(task, work_new(self, choice), (GDestroyNotify)job_work_free);
    g_task_run_in_thread(task, work_in_thread);
    set_state(self, JOB_RUNNING);
}

static void rename_in_thread(GTask *task, gpointer job, gpointer work, GCancellable *cancellable)
{
    job_work_restore_name(work);
    g_task_return_boolean(task, TRUE);
}

static void on_renamed(GObject *job, GAsyncResult *result, gpointer data)
{
    RamureJob *self = RAMURE_JOB(job);
    JobWork *work = g_task_get_task_data(G_TASK(result));

    take_target(self, work);
    self->rename_problem = g_steal_pointer(&work->problem);
    g_signal_emit(self, changed, 0);
}

void ramure_job_restore_name(RamureJob *self)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    /* A second click may come before the first has had its effect. */
    if (!self->original_path)
        return;

    g_autoptr(GTask) task = g_task_new(self, NULL, on_renamed, NULL);
    JobWork *work = work_new(self, EXISTING_SKIP);
    work->original_path = g_steal_pointer(&self->original_path);
    g_task_set_task_data(task, work, (GDestroyNotify)job_work_free);
    g_task_run_in_thread(task, rename_in_thread);
}

char *ramure_job_get_original_name(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->original_path ? utf8_printable(file_name_of(self->original_path)) : NULL;
}

bool ramure_job_is_same(RamureJob *self, RamureJob *other)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self) && RAMURE_IS_JOB(other), false);

    return g_file_equal(self->source, other->source) && self->direction == other->direction &&
           (self->direction == DECOMPRESS ? self->from == other->from
                                          : self->method == other->method) &&
           !self->target_was_chosen && !other->target_was_chosen;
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

void ramure_job_set_from(RamureJob *self, Course from)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    self->from = from;
}

void ramure_job_set_batch(RamureJob *self, Batch *batch)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->batch == NULL);

    self->batch = g_atomic_rc_box_acquire(batch);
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
    g_autofree char *result = describe_result(self->direction, report);
    g_autofree char *remarks = g_strdup(self->hint);

    append_sentence(&remarks, copy_string_or_null(warning));
    if (self->direction == COMPRESS && report->output_size > report->input_size)
        append_sentence(&remarks, copy_string(describe_growth(report->input_size)));
    if (self->rename_problem)
        append_sentence(&remarks, describe_problem(self->rename_problem));
    return remarks ? g_strdup_printf("%s. %s", result, remarks) : g_steal_pointer(&result);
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
    g_free(self->text);
    g_clear_object(&self->target);
    g_clear_object(&self->progress);
    problem_free(self->problem);
    g_free(self->hint);
    g_free(self->original_path);
    problem_free(self->rename_problem);
    g_clear_pointer(&self->batch, shared_batch_release);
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

RamureJob *ramure_job_new_for_text(const char *name, const char *text)
{
    g_autoptr(GFile) source = g_file_new_build_filename("/", name, NULL);
    RamureJob *self = ramure_job_new(source, COMPRESS);

    self->text = g_strdup(text);
    return self;
}
