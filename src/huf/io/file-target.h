/* Writes an output file, the target, so that it appears whole or not at all. The data goes to a
 * temporary file in the same folder, which is renamed at the end. A stream or a device is written
 * directly instead. */
#pragma once

#include "huf/io/descriptor.h"
#include "huf/io/run.h"

#include <limits.h>

typedef struct {
    huf_descriptor file;
    const char *path;
    char temporary[PATH_MAX]; /* its path; empty when there is no temporary file */
    bool replaces;            /* something stood at `path` when the work began */
} huf_target;

/* Opens the target; a NULL path is standard output. `source` describes the input file, which is
 * never overwritten. Call huf_target_discard() whatever this returns. */
huf_status huf_target_open(huf_run *run, huf_target *target, const char *path,
                           const struct stat *source);

/* Gives the output the source's permissions and date, closes it, and gives it its final name. */
huf_status huf_target_commit(huf_run *run, huf_target *target, const struct stat *source);

/* Closes the target, and removes the temporary file unless it was committed. */
void huf_target_discard(huf_target *target);
