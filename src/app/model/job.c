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
    RamureMeter *meter;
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
    char *doubt;   /* set if all went well, but the source may be no .HUF */
} Attempt;

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

static guint changed;

static void free_attempt(gpointer data)
{
    Attempt *attempt = data;

    g_object_unref(attempt->source);
    g_free(attempt->target);
    g_free(attempt->problem);
    g_free(attempt->doubt);
    g_free(attempt);
}

static void work_in_thread(GTask *task, gpointer job, gpointer data, GCancellable *meter)
{
    Attempt *attempt = data;
    g_autofree char *source = file_source_path(attempt->source, &attempt->problem);

    if (source && attempt->is_beside_source && file_has_false_folder(source)) {
        attempt->status = HUF_ERROR_WRITE;
        attempt->report.system_error = EACCES;
    } else if (source) {
        g_autofree char *wanted = attempt->target ? g_steal_pointer(&attempt->target)
                                                  : output_path(source, attempt->direction);
        huf_options options = ramure_meter_get_options(RAMURE_METER(meter));
        options.method = attempt->method;
        options.flags = attempt->choice == EXISTING_REPLACE ? HUF_REPLACE : 0;

        /* Trying each name, rather than looking first, leaves no moment for another program to
         * take it. */
        unsigned last = attempt->choice == EXISTING_KEEP_BOTH ? MAX_NAME_NUMBER : 1;
        attempt->status = HUF_ERROR_TARGET_EXISTS;
        for (unsigned n = 1; n <= last && attempt->status == HUF_ERROR_TARGET_EXISTS; n++) {
            g_free(attempt->target);
            attempt->target = n == 1 ? g_strdup(wanted) : numbered_path(wanted, n);
            attempt->status = convert_file(attempt->direction, source, attempt->target, &options,
                                           &attempt->report);
        }
        if (attempt->direction == DECOMPRESS && attempt->status == HUF_OK)
            attempt->doubt = doubt_huf_file(source, file_name_of(source), &options);
    }
    g_task_return_boolean(task, TRUE);
}

static void set_state(RamureJob *self, JobState state)
{
    self->state = state;
    g_signal_emit(self, changed, 0);
}

static bool was_kept_out(const Attempt *attempt)
{
    int error = attempt->report.system_error;
    return attempt->status == HUF_ERROR_WRITE &&
           (error == EACCES || error == EPERM || error == EROFS);
}

static JobState state_after(const Attempt *attempt)
{
    if (attempt->problem)
        return JOB_FAILED;
    if (attempt->status >= 0)
        return attempt->status == HUF_OK ? JOB_DONE : JOB_DONE_WITH_WARNING;
    if (attempt->status == HUF_ERROR_CANCELLED)
        return JOB_CANCELLED;
    if (was_kept_out(attempt) && attempt->is_beside_source)
        return JOB_NEEDS_PLACE;
    if (attempt->status == HUF_ERROR_TARGET_EXISTS && attempt->choice == EXISTING_ASK)
        return JOB_TARGET_EXISTS;
    if (attempt->status == HUF_ERROR_TARGET_EXISTS && attempt->choice == EXISTING_SKIP)
        return JOB_SKIPPED;
    return JOB_FAILED;
}

static char *describe_attempt(const Attempt *attempt)
{
    if (attempt->problem)
        return g_strdup(attempt->problem);
    if (state_after(attempt) == JOB_NEEDS_PLACE)
        return g_strdup(_("Its folder cannot be written to."));

    const huf_report *report = &attempt->report;
    g_autofree char *source = file_display_name(attempt->source);
    g_autofree char *trouble =
        describe_status(attempt->status, report, source, file_name_of(attempt->target));
    if (attempt->status < 0)
        return g_steal_pointer(&trouble);

    g_autofree char *result = describe_result(attempt->direction, report);
    if (attempt->status != HUF_OK || attempt->doubt)
        return g_strdup_printf("%s. %s", result, attempt->doubt ? attempt->doubt : trouble);
    if (attempt->direction == COMPRESS && report->output_size > report->input_size)
        return g_strdup_printf("%s. %s", result, describe_growth(report->input_size));
    return g_steal_pointer(&result);
}

static void on_work_ended(GObject *job, GAsyncResult *result, gpointer data)
{
    RamureJob *self = RAMURE_JOB(job);
    const Attempt *attempt = g_task_get_task_data(G_TASK(result));
    JobState state = state_after(attempt);

    if (attempt->target) {
        g_autoptr(GFile) target = g_file_new_for_path(attempt->target);
        g_set_object(&self->target, target);
    }
    g_free(self->outcome);
    self->outcome = describe_attempt(attempt);

    /* A cancel that came too late to stop the work is not reported: the file is there. */
    if (state < JOB_DONE && g_cancellable_is_cancelled(G_CANCELLABLE(self->meter)))
        state = JOB_CANCELLED;
    set_state(self, state);
}

void ramure_job_start(RamureJob *self, ExistingChoice choice)
{
    g_return_if_fail(self->state != JOB_RUNNING && !ramure_job_is_over(self));

    g_autoptr(GTask) task = g_task_new(self, G_CANCELLABLE(self->meter), on_work_ended, NULL);
    Attempt *attempt = g_new(Attempt, 1);
    *attempt = (Attempt){
        .source = g_object_ref(self->source),
        .direction = self->direction,
        .method = self->method,
        /* The dialog in which the target was chosen has already asked. */
        .choice = self->target_was_chosen ? EXISTING_REPLACE : choice,
        .is_beside_source = !self->target_was_chosen && !self->folder_was_chosen,
        .target = self->target ? g_file_get_path(self->target) : NULL,
        .report = HUF_REPORT_INIT,
    };
    g_task_set_task_data(task, attempt, free_attempt);
    g_task_run_in_thread(task, work_in_thread);
    set_state(self, JOB_RUNNING);
}

void ramure_job_cancel(RamureJob *self)
{
    g_cancellable_cancel(G_CANCELLABLE(self->meter));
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

void ramure_job_refuse(RamureJob *self, const char *reason)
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
    return ramure_job_is_over(self) ? 1 : ramure_meter_get_fraction(self->meter);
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
    g_clear_object(&self->meter);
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
    self->meter = ramure_meter_new();
}

RamureJob *ramure_job_new(GFile *source, Direction direction)
{
    RamureJob *self = g_object_new(RAMURE_TYPE_JOB, NULL);

    self->source = g_object_ref(source);
    self->direction = direction;
    return self;
}
