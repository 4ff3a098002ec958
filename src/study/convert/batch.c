#include "study/convert/batch.h"

#include "base/shared.h"
#include "huf/huf-internal.h"

#include <string.h>

static void clear_batch(void *value)
{
    Batch *batch = value;

    file_set_clear(&batch->sources);
    file_set_clear(&batch->targets);
    pthread_mutex_destroy(&batch->lock);
}

Batch *batch_new(void)
{
    Batch *batch = shared_new(sizeof *batch, clear_batch);

    pthread_mutex_init(&batch->lock, NULL);
    return batch;
}

/* The shell may have put an ordinary file behind the stream. */
static const char *source_path(const char *source)
{
    return source ? source : "/dev/stdin";
}

void batch_add_source(Batch *batch, const char *source)
{
    pthread_mutex_lock(&batch->lock);
    file_set_add(&batch->sources, source_path(source), "");
    pthread_mutex_unlock(&batch->lock);
}

void batch_add_target(Batch *batch, const char *source, const char *target)
{
    pthread_mutex_lock(&batch->lock);
    if (target)
        file_set_add(&batch->targets, target, source_path(source));
    pthread_mutex_unlock(&batch->lock);
}

static bool lead_to_same_file(const char *first, const char *second)
{
    huf_file a = {.path = first};
    huf_file b = {.path = second};

    return stat(first, &a.info) == 0 && stat(second, &b.info) == 0 && huf_is_same_file(&a, &b);
}

Problem *batch_check_target(Batch *batch, const char *source, const char *target)
{
    const char *path = target ? target : "/dev/stdout";
    Problem *problem = NULL;

    pthread_mutex_lock(&batch->lock);

    const char *written_for = file_set_find(&batch->targets, path);
    if (file_set_find(&batch->sources, path) && !lead_to_same_file(source_path(source), path))
        problem = problem_new(PROBLEM_TARGET_IS_SOURCE, .file = source, .target = target);
    else if (written_for && strcmp(written_for, source_path(source)) != 0)
        problem = problem_new(PROBLEM_TARGET_IS_SHARED, .file = source, .target = target,
                              .subject = written_for);
    pthread_mutex_unlock(&batch->lock);
    return problem;
}
