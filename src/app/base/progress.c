#include "app/base/progress.h"

#include "base/text/numbers.h"

#define STEPS 10000

struct _RamureProgress {
    GCancellable parent;
    int steps_done; /* atomic */
};

G_DEFINE_FINAL_TYPE(RamureProgress, ramure_progress, G_TYPE_CANCELLABLE)

static void note_progress(void *context, uint64_t done, uint64_t total)
{
    RamureProgress *self = context;

    g_atomic_int_set(&self->steps_done, (int)(STEPS * share_of(done, total)));
}

static bool is_cancelled(void *context)
{
    return g_cancellable_is_cancelled(context);
}

huf_options ramure_progress_get_options(RamureProgress *self)
{
    g_return_val_if_fail(RAMURE_IS_PROGRESS(self), (huf_options){0});

    huf_options options = HUF_OPTIONS_INIT;

    options.progress = note_progress;
    options.threads = HUF_EVERY_CORE;
    options.cancelled = is_cancelled;
    options.context = self;
    return options;
}

double ramure_progress_get_fraction(RamureProgress *self)
{
    g_return_val_if_fail(RAMURE_IS_PROGRESS(self), 0);

    return (double)g_atomic_int_get(&self->steps_done) / STEPS;
}

static void ramure_progress_class_init(RamureProgressClass *class)
{
}

static void ramure_progress_init(RamureProgress *self)
{
}

RamureProgress *ramure_progress_new(void)
{
    return g_object_new(RAMURE_TYPE_PROGRESS, NULL);
}

void progress_stop(RamureProgress **slot)
{
    g_cancellable_cancel(G_CANCELLABLE(*slot));
    g_clear_object(slot);
}
