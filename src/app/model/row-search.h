/* Searches and sorts the rows of a document's code table. A list of rows is an array of Symbol. */
#pragma once

#include "app/base/progress.h"
#include "app/model/document.h"
#include "code/code-columns.h"

/* Returns the rows if they take no time to find, and otherwise NULL. */
GPtrArray *search_rows_now(RamureDocument *document, const char *query, const RowOrder *order);

/* Finds them on a worker thread. The callback runs even after a cancel, and there is then no
 * list. */
void search_rows_async(RamureDocument *document, const char *query, const RowOrder *order,
                       RamureProgress *progress, GAsyncReadyCallback callback, gpointer data);
GPtrArray *search_rows_finish(GAsyncResult *result);
