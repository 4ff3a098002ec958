#include "app/model/comparer.h"

#include "app/base/progress.h"
#include "app/base/signals.h"
#include "app/base/task.h"
#include "base/i18n.h"
#include "study/report/problem-text.h"

/* This is the data of the task. */
typedef struct {
    RamureComparer *comparer;
    Comparison result;
    Problem *problem;
} Work;

struct _RamureComparer {
    GObject parent;
    Source source;            /* never changes, so the task may read it */
    RamureProgress *progress; /* cancelled while the work is not wanted */
    Work *finished_work;      /* NULL until there is a result or a problem */
};

G_DEFINE_FINAL_TYPE(RamureComparer, ramure_comparer, G_TYPE_OBJECT)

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

static void compare(gpointer data, const huf_options *options)
{
    Work *work = data;

    work->problem = compare_source(&work->comparer->source, options, &work->result);
}

static void clear_work(void *work)
{
    g_clear_object(&((Work *)work)->comparer);
    problem_free(((Work *)work)->problem);
}

static void on_compared(gpointer unused, gpointer work)
{
    g_autoptr(RamureComparer) self = g_steal_pointer(&((Work *)work)->comparer);

    self->finished_work = shared_ref(work);
    g_signal_emit_by_name(self, "finished");
}

static void start(RamureComparer *self)
{
    Work *work = shared_new(sizeof *work, clear_work);

    work->comparer = g_object_ref(self);
    g_clear_object(&self->progress);
    self->progress = ramure_progress_new();
    task_start((Task){work, compare, self->progress, on_compared, NULL, NULL});
}

RamureComparer *ramure_comparer_new(const Source *source)
{
    RamureComparer *self = g_object_new(RAMURE_TYPE_COMPARER, NULL);

    self->source = source_copy(source);
    start(self);
    return self;
}

void ramure_comparer_set_wanted(RamureComparer *self, bool is_wanted)
{
    g_return_if_fail(RAMURE_IS_COMPARER(self));

    if (self->finished_work)
        return;
    if (!is_wanted)
        g_cancellable_cancel(G_CANCELLABLE(self->progress));
    else if (g_cancellable_is_cancelled(G_CANCELLABLE(self->progress)))
        start(self);
}

static void finalize(GObject *object)
{
    RamureComparer *self = RAMURE_COMPARER(object);

    source_clear(&self->source);
    g_object_unref(self->progress);
    shared_unref(self->finished_work);
    G_OBJECT_CLASS(ramure_comparer_parent_class)->finalize(object);
}

static void ramure_comparer_class_init(RamureComparerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("finished", RAMURE_TYPE_COMPARER);
}

static void ramure_comparer_init(RamureComparer *self)
{
}
