/* The part of a job that runs in a task. It finds a name for the output, and writes it. */
#pragma once

#include "app/base/progress.h"
#include "study/convert/batch.h"
#include "study/convert/conversion.h"

#include <gio/gio.h>

/* What to do when the target exists. */
typedef enum {
    EXISTING_ASK,
    EXISTING_REPLACE,
    EXISTING_KEEP_BOTH,
    EXISTING_SKIP,
} ExistingChoice;

/* This is the data of a task. */
typedef struct {
    GFile *source;
    char *text; /* if this is set, it is what is read, and the source is only a name */
    Conversion conversion;
    RamureProgress *progress; /* not the task's own, since a job must hear of a cancel too */
    ExistingChoice choice;
    Batch *batch;
    bool is_beside_source;
    bool target_was_chosen;
    char *target; /* NULL at first, for the usual name */

    Decoding result;
    Problem *problem;
    char *hint;          /* names another course's format, or doubts that the source is a .HUF */
    char *original_path; /* set if the output is a .DEC whose original name is free */
} JobWork;

void job_work_run(gpointer data, const huf_options *unused);

/* Renames the target to the original path, unless that has been taken meanwhile. */
void job_work_restore_name(gpointer data, const huf_options *unused);
