#include "app/model/comparer.h"

/* The worker owns `source`, `result` and `problem` until `is_finished`. */
struct _RamureComparer {
    GObject parent;
    RamureProgress *progress;
    Source source;
    Comparison result;
    char *problem;
    bool is_finished;
};

G_DEFINE_FINAL_TYPE(RamureComparer, ramure_comparer, G_TYPE_OBJECT)

static guint finished;

const Comparison *ramure_comparer_get_result(RamureComparer *self)
{
    return self->is_finished && !self->problem ? &self->result : NULL;
}

const char *ramure_comparer_get_problem(RamureComparer *self)
{
    return self->is_finished ? self->problem : NULL;
}

double ramure_comparer_get_fraction(RamureComparer *self)
{
    return ramure_progress_get_fraction(self->progress);
}

static void compare_in_thread(GTask *task, gpointer comparer, gpointer data, GCancellable *progress)
{
    RamureComparer *self = comparer;
    huf_options options = ramure_progress_get_options(self->progress);
    self->problem = compare_source(&self->source, &options, &self->result);
    g_task_return_boolean(task, TRUE);
}

static void on_compared(GObject *comparer, GAsyncResult *result, gpointer data)
{
    RAMURE_COMPARER(comparer)->is_finished = true;
    g_signal_emit(comparer, finished, 0);
}

static void cancel_and_unref(gpointer comparer)
{
    g_cancellable_cancel(G_CANCELLABLE(RAMURE_COMPARER(comparer)->progress));
    g_object_unref(comparer);
}

RamureComparer *comparer_of(RamureDocument *document)
{
    RamureComparer *self = g_object_get_data(G_OBJECT(document), "comparer");
    if (self)
        return self;
    self = g_object_new(RAMURE_TYPE_COMPARER, NULL);
    self->source = source_copy(ramure_document_get_source(document));
    g_object_set_data_full(G_OBJECT(document), "comparer", self, cancel_and_unref);
    g_autoptr(GTask) task = g_task_new(self, NULL, on_compared, NULL);
    g_task_run_in_thread(task, compare_in_thread);
    return self;
}

static void finalize(GObject *object)
{
    RamureComparer *self = RAMURE_COMPARER(object);
    g_object_unref(self->progress);
    source_clear(&self->source);
    g_free(self->problem);
    G_OBJECT_CLASS(ramure_comparer_parent_class)->finalize(object);
}

static void ramure_comparer_class_init(RamureComparerClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    finished = plain_signal_new("finished", RAMURE_TYPE_COMPARER);
}

static void ramure_comparer_init(RamureComparer *self)
{
    self->progress = ramure_progress_new();
}
