/* Checks a list of .HUF files on a worker thread, as `huf check` does, for the checking window. */
#pragma once

#include "app/base/progress.h"
#include "study/marking/check.h"

typedef struct {
    GFile *file; /* NULL if the finding is about an original that was typed */
    Finding finding;
} FileCheck;

/* `files` holds GFiles, folders among them, and must not change afterwards. The original is a file,
 * a text, or neither. */
void check_files_async(GPtrArray *files, GFile *original, const char *original_text,
                       RamureProgress *progress, GAsyncReadyCallback callback, gpointer data);

/* Returns a FileCheck for each file, or a single one for an original that cannot be read. Returns
 * NULL if the work was cancelled. */
GPtrArray *check_files_finish(GAsyncResult *result);
