/* Reads and analyses a source on a worker.
 *
 * The callback runs on the main thread even after a cancel, and load_finish() then returns NULL. So
 * a caller that cancels its load before it is freed need not be kept alive for it. */
#pragma once

#include "app/base/file-version.h"
#include "app/base/progress.h"
#include "app/base/worker.h"
#include "app/model/document.h"
#include "app/session/tree-list.h"

/* The worker owns all of this until the task has ended. */
typedef struct {
    Source source;
    GFile *file;

    FileVersion *version; /* of the file, from just before it was read */
    TreeList *trees;      /* NULL unless the file has trees inside */
    Analysis *analysis;
    char *text;
    Problem *problem; /* with an analysis, it is a warning that the analysis also records */
} Load;

/* Works from a copy of the source. `file` takes the place of its path, and is NULL for what was
 * typed. The file of a table gives a text, for the editor, and anything else an analysis. `trees`
 * is NULL, or an earlier list that may still hold. */
void load_async(Worker *worker, const Source *source, GFile *file, TreeList *trees,
                RamureProgress *progress, GAsyncReadyCallback callback, gpointer data);

/* The result owns the load, and the caller may steal from it. */
Load *load_finish(GAsyncResult *result);
