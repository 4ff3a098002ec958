/* This module reads a source and makes its code, in a task. */
#pragma once

#include "app/base/file-version.h"
#include "app/base/task.h"
#include "app/model/setup.h"
#include "app/session/tree-list.h"

typedef struct {
    Setup setup;
    const Weights *weights;
    FileVersion *version; /* of the file, from just before it was read */
    TreeList *trees;      /* NULL unless the file has trees inside */
    GHashTable *changes;  /* for a lesson, as lesson_read() takes them; or NULL */

    const Code *code;
    char *text;
    Setup *lesson;
    Problem *problem; /* with a code, it is a warning that its origin also records */
} Load;

/* Works from a copy of the request's first five fields. If it has weights, nothing is read. Its
 * trees are NULL, or an earlier list that may still hold. The file of a table gives a text, for the
 * editor, that of a lesson a setup, and anything else a code. done() is given the Load, and may
 * steal from it. */
void load_start(Worker *worker, const Load *request, RamureProgress *progress, TaskDone done,
                gpointer owner);
