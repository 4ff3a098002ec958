#include "app/jobs/attempt.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/shared.h"

Attempt *attempt_new(const Attempt *model)
{
    Attempt *attempt = g_memdup2(model, sizeof *model);

    shared_ref(model->plan);
    shared_ref(model->earlier);
    shared_ref(model->places);
    attempt->progress = ramure_progress_new();
    attempt->link.data = attempt;
    return attempt;
}

void attempt_free(Attempt *attempt)
{
    shared_unref(attempt->plan);
    shared_unref(attempt->earlier);
    shared_unref(attempt->places);
    shared_unref(attempt->result);
    g_object_unref(attempt->progress);
    g_free(attempt);
}

static const Result *undo(const Attempt *attempt, const huf_options *options)
{
    const Output *output = attempt->earlier->output;
    OutputFate fate = output_find_fate(output, options);

    if (work_is_cancelled(options))
        return NULL;

    Result *result = result_new(ITEM_KEPT, attempt->earlier);
    g_free(result->path);
    result->path = g_strdup(output->path);
    if (fate == OUTPUT_CHANGED)
        result->remarks = g_strdup(_("Kept, since it has changed."));
    else if (fate == OUTPUT_ONLY_COPY)
        result->remarks = g_strdup(_("Kept, since what it was made from has changed or gone."));
    else if (fate == OUTPUT_GONE)
        result->remarks = g_strdup(_("It was no longer there."));
    else
        result->problem = output_remove(output, attempt->places);

    if (fate == OUTPUT_GONE || (fate == OUTPUT_UNTOUCHED && !result->problem)) {
        result->state = output->has_replaced ? ITEM_UNDONE_AFTER_REPLACING : ITEM_UNDONE;
        shared_clear(&result->output);
    }
    return result;
}

static const Result *restore_name(const Attempt *attempt, const huf_options *options)
{
    const Result *earlier = attempt->earlier;
    Result *result = result_new(earlier->state, earlier);
    AUTO_SHARED const Output *renamed = output_restore_name(earlier->output, &result->problem);

    result->remarks = g_strdup(earlier->remarks);
    if (!renamed) {
        Output unnamed = *earlier->output;

        unnamed.original_path = NULL;
        renamed = output_copy(&unnamed);
        result->state = ITEM_DONE_WITH_WARNING;
    } else if (earlier->problem) {
        result->problem = problem_copy(earlier->problem);
    }
    shared_set(&result->output, renamed);
    g_free(result->path);
    result->path = g_strdup(renamed->path);
    batch_add_target(attempt->places->batch, renamed->source, renamed->path);
    return result;
}

void attempt_run(Attempt *attempt)
{
    static const Result *(*const steps[])(const Attempt *, const huf_options *) = {
        [STEP_WRITE] = attempt_write,
        [STEP_UNDO] = undo,
        [STEP_RESTORE_NAME] = restore_name,
    };
    huf_options options = ramure_progress_get_options(attempt->progress);

    if (!work_is_cancelled(&options))
        attempt->result = steps[attempt->step](attempt, &options);
}
