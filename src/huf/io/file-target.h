/* Writes an output file, the target, so that it appears whole or not at all. The data goes to a
 * temporary file in the same folder, which is renamed at the end. A stream or a device is written
 * directly instead. */
#pragma once

#include "huf/huf-internal.h"
#include "huf/io/descriptor.h"
#include "huf/io/run.h"

#include <limits.h>

typedef struct {
    huf_descriptor file;
    const char *path;
    char temporary[PATH_MAX]; /* its path; empty when there is no temporary file */
    bool replaces;            /* something stood at `path` when the work began */

    /* The output takes the owner and permissions of this file, if it is an ordinary one. It is the
     * source, or failing that the file that is replaced. */
    struct stat model;
} huf_target;

/* Opens the target; a NULL path is standard output. `source` describes the input file, which is
 * never overwritten. The output is like it in owner, permissions and date if `is_like_source`. Call
 * huf_target_discard() whatever this returns. */
huf_status huf_target_open(huf_run *run, huf_target *target, const char *path,
                           const huf_file *source, bool is_like_source);

/* Gives the output its owner, permissions and date, closes it, and gives it its final name. */
huf_status huf_target_commit(huf_run *run, huf_target *target);

/* Closes the target, and removes the temporary file unless it was committed. */
void huf_target_discard(huf_target *target);
