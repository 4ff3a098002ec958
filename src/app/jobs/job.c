#include "app/jobs/job.h"

#include "app/base/files.h"
#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/base/task.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/shared.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "sources/size-text.h"
#include "study/report/problem-text.h"

/* Only the main thread touches a job. Its task has a JobWork of its own, and the progress. */
struct _RamureJob {
    GObject parent;
    JobFacts facts;
    char *text;
    bool target_was_chosen;
    bool folder_was_chosen;

    RamureProgress *progress;
    Batch *batch;

    /* What came of the last try. */
    huf_report report;

    char *hint;
    char *original_path;
    Problem *rename_problem;
};

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

static void set_state(RamureJob *self, JobState state)
{
    self->facts.state = state;
    g_signal_emit_by_name(self, "changed");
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
        g_set_object(&self->facts.target, target);
}

static void on_work_ended(gpointer job, gpointer data)
{
    g_autoptr(RamureJob) self = job;
    JobWork *work = data;
    JobState state = state_after(work->problem, work->choice);

    take_target(self, work);
    problem_free(self->facts.problem);
    self->facts.problem = g_steal_pointer(&work->problem);
    g_free(self->hint);
    self->hint = g_steal_pointer(&work->hint);
    self->original_path = g_steal_pointer(&work->original_path);
    self->report = work->result.report;

    /* A cancel that came too late to stop the work is not reported: the file is there. */
    if (needs_answer(state) && g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        state = JOB_CANCELLED;
    set_state(self, state);
}

static void clear_work(void *value)
{
    JobWork *work = value;

    g_object_unref(work->source);
    g_object_unref(work->progress);
    g_free(work->text);
    shared_unref(work->batch);
    g_free(work->target);
    problem_free(work->problem);
    g_free(work->hint);
    g_free(work->original_path);
}

static JobWork *work_new(RamureJob *self, ExistingChoice choice)
{
    JobWork *work = shared_new(sizeof *work, clear_work);

    *work = (JobWork){
        .source = g_object_ref(self->facts.source),
        .text = g_strdup(self->text),
        .conversion = self->facts.conversion,
        .progress = g_object_ref(self->progress),
        /* The dialog in which the target was chosen has already asked. */
        .choice = self->target_was_chosen ? EXISTING_REPLACE : choice,
        .batch = shared_ref(self->batch),
        .is_beside_source = !self->target_was_chosen && !self->folder_was_chosen,
        .target_was_chosen = self->target_was_chosen,
        .target = self->facts.target ? g_file_get_path(self->facts.target) : NULL,
    };
    return work;
}

void ramure_job_start(RamureJob *self, ExistingChoice choice)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->batch && self->facts.state != JOB_RUNNING && !ramure_job_is_over(self));

    task_start((Task){work_new(self, choice), job_work_run, .done = on_work_ended,
                      .owner = g_object_ref(self)});
    set_state(self, JOB_RUNNING);
}

static void on_renamed(gpointer job, gpointer data)
{
    g_autoptr(RamureJob) self = job;
    JobWork *work = data;

    take_target(self, work);
    self->rename_problem = g_steal_pointer(&work->problem);
    g_signal_emit_by_name(self, "changed");
}

void ramure_job_restore_name(RamureJob *self)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    /* A second click may come before the first has had its effect. */
    if (!self->original_path)
        return;

    JobWork *work = work_new(self, EXISTING_SKIP);
    work->original_path = g_steal_pointer(&self->original_path);
    task_start(
        (Task){work, job_work_restore_name, .done = on_renamed, .owner = g_object_ref(self)});
}

char *ramure_job_get_original_name(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->original_path ? utf8_printable(file_name_of(self->original_path)) : NULL;
}

bool ramure_job_is_same(RamureJob *self, RamureJob *other)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self) && RAMURE_IS_JOB(other), false);

    Conversion ours = self->facts.conversion;
    Conversion theirs = other->facts.conversion;
    return g_file_equal(self->facts.source, other->facts.source) &&
           ours.direction == theirs.direction &&
           (ours.direction == DECOMPRESS ? ours.from == theirs.from
                                         : ours.method == theirs.method) &&
           !self->target_was_chosen && !other->target_was_chosen;
}

void ramure_job_cancel(RamureJob *self)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    g_cancellable_cancel(G_CANCELLABLE(self->progress));
    if (self->facts.state != JOB_RUNNING && !ramure_job_is_over(self))
        set_state(self, JOB_CANCELLED);
}

void ramure_job_set_target(RamureJob *self, GFile *target)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(G_IS_FILE(target));

    g_set_object(&self->facts.target, target);
    self->target_was_chosen = true;
}

void ramure_job_set_folder(RamureJob *self, GFile *folder)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(G_IS_FILE(folder));

    g_autofree char *source = g_file_get_basename(self->facts.source);
    g_autofree char *name = output_path(source, self->facts.conversion.direction);
    g_clear_object(&self->facts.target);
    self->facts.target = g_file_get_child(folder, name);
    self->folder_was_chosen = true;
}

void ramure_job_set_batch(RamureJob *self, Batch *batch)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->batch == NULL);

    self->batch = shared_ref(batch);
}

void ramure_job_set_size(RamureJob *self, uint64_t size)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    self->facts.size = size;
}

void ramure_job_fail(RamureJob *self, Problem *problem)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(self->facts.state == JOB_WAITING && problem != NULL);

    self->facts.problem = problem;
    set_state(self, JOB_FAILED);
}

const JobFacts *ramure_job_get_facts(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);
    return &self->facts;
}

bool ramure_job_is_over(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), false);

    return self->facts.state != JOB_WAITING && self->facts.state != JOB_RUNNING &&
           !needs_answer(self->facts.state);
}

bool ramure_job_has_output(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), false);

    return self->facts.state == JOB_DONE || self->facts.state == JOB_DONE_WITH_WARNING;
}

double ramure_job_get_fraction(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), 0);

    return ramure_job_is_over(self) ? 1 : ramure_progress_get_fraction(self->progress);
}

char *ramure_job_describe_title(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return file_display_name(ramure_job_has_output(self) ? self->facts.target : self->facts.source);
}

/* `warning` is NULL if there is none. */
static char *describe_output(RamureJob *self, const char *warning)
{
    const huf_report *report = &self->report;
    g_autofree char *result = describe_result(self->facts.conversion.direction, report);
    g_autofree char *remarks = g_strdup(self->hint);

    append_sentence(&remarks, copy_string_or_null(warning));
    if (self->facts.conversion.direction == COMPRESS && report->output_size > report->input_size)
        append_sentence(&remarks, copy_string(describe_growth(report->input_size)));
    if (self->rename_problem)
        append_sentence(&remarks, describe_problem(self->rename_problem));
    return remarks ? g_strdup_printf("%s. %s", result, remarks) : g_steal_pointer(&result);
}

char *ramure_job_describe_state(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    g_autofree char *problem = self->facts.problem ? describe_problem(self->facts.problem) : NULL;
    g_autofree char *progress = format_percent(ramure_job_get_fraction(self), 0);

    switch (self->facts.state) {
    case JOB_WAITING:
        /* Translators: the state of a file in the queue. */
        return g_strdup(_("Waiting"));
    case JOB_RUNNING:
        return g_strdup_printf(
            /* Translators: %s is a percentage. */
            self->facts.conversion.direction == COMPRESS ? _("Compressing… %s")
                                                         : _("Decompressing… %s"),
            progress);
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

    g_clear_object(&self->facts.source);
    g_free(self->text);
    g_clear_object(&self->facts.target);
    g_clear_object(&self->progress);
    problem_free(self->facts.problem);
    g_free(self->hint);
    g_free(self->original_path);
    problem_free(self->rename_problem);
    shared_unref(self->batch);
    G_OBJECT_CLASS(ramure_job_parent_class)->finalize(object);
}

static void ramure_job_class_init(RamureJobClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_JOB);
}

static void ramure_job_init(RamureJob *self)
{
    self->progress = ramure_progress_new();
}

RamureJob *ramure_job_new(GFile *source, Conversion conversion)
{
    g_return_val_if_fail(G_IS_FILE(source), NULL);

    RamureJob *self = g_object_new(RAMURE_TYPE_JOB, NULL);

    self->facts.source = g_object_ref(source);
    self->facts.conversion = conversion;
    return self;
}

RamureJob *ramure_job_new_for_text(const char *name, const char *text, Conversion conversion)
{
    g_autoptr(GFile) source = g_file_new_build_filename("/", name, NULL);
    RamureJob *self = ramure_job_new(source, conversion);

    self->text = g_strdup(text);
    return self;
}
