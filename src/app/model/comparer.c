#include "app/model/comparer.h"

#include "app/base/progress.h"
#include "app/base/signals.h"
#include "base/i18n.h"
#include "study/report/problem-text.h"

/* The worker owns all of this until the task has ended. */
typedef struct {
    Source source;
    Comparison result;
    Problem *problem;
} Work;

struct _RamureComparer {
    GObject parent;
    RamureProgress *progress; /* cancelled while the work is not wanted */
    Work *finished_work;      /* NULL until there is a result or a problem */
};

G_DEFINE_FINAL_TYPE(RamureComparer, ramure_comparer, G_TYPE_OBJECT)

static guint finished;

const Comparison *ramure_comparer_get_result(RamureComparer *self)
{
    g_return_val_if_fail(RAMURE_IS_COMPARER(self), NULL);

    const Work *work = self->finished_work;

    return work && !work->problem ? &work->result : NULL;
}

const Problem *ramure_comparer_get_problem(RamureComparer *self)
{
    g_return_val_if_fail(RAMURE_IS_COMPARER(self), NULL);

    return self->finished_work ? self->finished_work->problem : NULL;
}

double ramure_comparer_get_fraction(RamureComparer *self)
{
    g_return_val_if_fail(RAMURE_IS_COMPARER(self), 0);

    return ramure_progress_get_fraction(self->progress);
}

char *ramure_comparer_describe_wait(RamureComparer *self)
{
    g_return_val_if_fail(RAMURE_IS_COMPARER(self), NULL);

    const Problem *problem = ramure_comparer_get_problem(self);

    return problem ? describe_problem(problem) : g_strdup(_("Trying every method…"));
}

static void compare_in_thread(GTask *task, gpointer comparer, gpointer data, GCancellable *progress)
{
    Work *work = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    work->problem = compare_source(&work->source, &options, &work->result);
    g_task_return_boolean(task, TRUE);
}

static void free_work(Work *work)
{
    source_clear(&work->source);
    problem_free(work->problem);
    g_free(work);
}

static void on_compared(GObject *comparer, GAsyncResult *result, gpointer work)
{
    if (!g_task_propagate_boolean(G_TASK(result), NULL)) {
        free_work(work);
        return;
    }
    RAMURE_COMPARER(comparer)->finished_work = work;
    g_signal_emit(comparer, finished, 0);
}

static void start(RamureComparer *self, RamureDocument *document)
{
    Work *work = g_new0(Work, 1);

    work->source = source_copy(ramure_document_get_source(document));
    g_clear_object(&self->progress);
    self->progress = ramure_progress_new();

    g_autoptr(GTask) task = g_task_new(self, G_CANCELLABLE(self->progress), on_compared, work);
    g_task_set_task_data(task, work, NULL);
    g_task_run_in_thread(task, compare_in_thread);
}

static void cancel_and_unref(gpointer comparer)
{
    g_cancellable_cancel(G_CANCELLABLE(RAMURE_COMPARER(comparer)->progress));
    g_object_unref(comparer);
}

RamureComparer *ramure_comparer_of(RamureDocument *document)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(document), NULL);

    RamureComparer *self = g_object_get_data(G_OBJECT(document), "comparer");

    if (!self) {
        self = g_object_new(RAMURE_TYPE_COMPARER, NULL);
        g_object_set_data_full(G_OBJECT(document), "comparer", self, cancel_and_unref);
        start(self, document);
    }
    return self;
}

void ramure_comparer_set_wanted(RamureDocument *document, bool is_wanted)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));

    RamureComparer *self = g_object_get_data(G_OBJECT(document), "comparer");

    if (!self || self->finished_work)
        return;
    if (!is_wanted)
        g_cancellable_cancel(G_CANCELLABLE(self->progress));
    else if (g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        start(self, document);
}

static void finalize(GObject *object)
{
    RamureComparer *self = RAMURE_COMPARER(object);

    g_object_unref(self->progress);
    g_clear_pointer(&self->finished_work, free_work);
    G_OBJECT_CLASS(ramure_comparer_parent_class)->finalize(object);
}

static void ramure_comparer_class_init(RamureComparerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    finished = plain_signal_new("finished", RAMURE_TYPE_COMPARER);
}

static void ramure_comparer_init(RamureComparer *self)
{
}
