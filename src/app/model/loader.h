/* Reads and analyses a source on a worker thread.
 *
 * The callback runs on the main thread even after a cancel, and the finish function then returns
 * false. So a caller that cancels its load before it is freed need not be kept alive for it. */
#pragma once

#include "app/model/document.h"
#include "app/model/progress.h"

/* Works from a copy of the source. `file` takes the place of its path, and is NULL for what was
 * typed. The result is either a document or a problem. */
void load_document_async(const Source *source, GFile *file, RamureProgress *progress,
                         GAsyncReadyCallback callback, gpointer data);
bool load_document_finish(GAsyncResult *result, RamureDocument **document, Problem **problem);

/* Reads the file of a table as text, for the editor. The result is either that or a problem. */
void load_table_text_async(GFile *file, RamureProgress *progress, GAsyncReadyCallback callback,
                           gpointer data);
bool load_table_text_finish(GAsyncResult *result, char **text, Problem **problem);
