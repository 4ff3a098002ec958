/* Writing a file so that it appears whole or not at all. */
#pragma once

#include "huf/io/descriptor.h"
#include "huf/io/run.h"

#include <limits.h>

typedef struct {
    huf_descriptor file;
    const char *path;
    char temporary[PATH_MAX]; /* empty when writing straight into a stream */
    bool replaces;            /* something stood at `path` when the work began */
} huf_target;

/* A NULL path is standard output. Call huf_target_discard() whatever this returns. */
huf_status huf_target_open(huf_run *run, huf_target *target, const char *path,
                           const struct stat *source);

/* Gives the output the source's permissions and date, then its final name. */
huf_status huf_target_commit(huf_run *run, huf_target *target, const struct stat *source);

/* Removes whatever was not committed. */
void huf_target_discard(huf_target *target);
