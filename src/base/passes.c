#include "base/passes.h"

#include "base/cancel.h"

#define STEPS_PER_PASS UINT64_C(1000)

static void show_progress(void *context, uint64_t done, uint64_t total)
{
    const Passes *passes = context;
    double share = total > 0 && done <= total ? (double)done / (double)total : 0;

    /* A single pass keeps its own figures: with no total, they are still a number of bytes. */
    if (passes->count > 1) {
        done = passes->finished * STEPS_PER_PASS + (uint64_t)(share * STEPS_PER_PASS);
        total = passes->count * STEPS_PER_PASS;
    }
    passes->whole->progress(passes->whole->context, done, total);
}

static bool is_cancelled(void *context)
{
    return work_is_cancelled(((const Passes *)context)->whole);
}

huf_options options_for_passes(Passes *passes)
{
    huf_options options = passes->whole ? *passes->whole : (huf_options)HUF_OPTIONS_INIT;

    options.progress = options.progress ? show_progress : NULL;
    options.cancelled = is_cancelled;
    options.context = passes;
    return options;
}
