/* A batch is the files that one command, or one queue, converts together. It knows what they read
 * and what they have written, so that no output replaces a source or another output, even when the
 * user has said to replace. Any thread may use it, and its functions read the disk. */
#pragma once

#include "base/problem.h"
#include "study/convert/file-set.h"

#include <pthread.h>

typedef struct {
    pthread_mutex_t lock;
    FileSet sources;
    FileSet targets; /* each has the path of its source as its note */
} Batch;

/* Its references are counted as those of a shared value are, though it changes under its lock. */
Batch *batch_new(void);

/* Add every source before the first is converted. Here and below, a NULL source is standard input,
 * and a NULL target standard output. */
void batch_add_source(Batch *batch, const char *source);

/* Records an output that has been written, or was found to be done. */
void batch_add_target(Batch *batch, const char *source, const char *target);

/* Returns why this source may not be converted to this target, or NULL. A target that is the source
 * itself is left for libhuf to refuse. */
Problem *batch_check_target(Batch *batch, const char *source, const char *target);
