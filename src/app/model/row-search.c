#include "app/model/row-search.h"

#define MAX_SEARCHED_AT_ONCE 4096

/* The main thread makes and frees a search, and the worker only reads it. */
typedef struct {
    RamureDocument *document; /* keeps the analysis alive */
    const Analysis *analysis;
    char *query;
    RowOrder order;
    GAsyncReadyCallback callback;
    gpointer data;
} Search;

static GPtrArray *find_rows(const Analysis *analysis, const char *query, const RowOrder *order,
                            const huf_options *options)
{
    GPtrArray *rows = g_ptr_array_new();

    g_ptr_array_set_size(rows, (int)analysis->listed_count);
    g_ptr_array_set_size(
        rows, (int)find_code_rows(analysis, query, order, options, (const Symbol **)rows->pdata));
    return rows;
}

GPtrArray *search_rows_now(RamureDocument *document, const char *query, const RowOrder *order)
{
    const Analysis *analysis = ramure_document_get_analysis(document);
    bool is_quick =
        analysis->listed_count <= MAX_SEARCHED_AT_ONCE || (!*query && order->key_count == 0);

    return is_quick ? find_rows(analysis, query, order, NULL) : NULL;
}

static void search_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *progress)
{
    const Search *search = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    g_task_return_pointer(task,
                          find_rows(search->analysis, search->query, &search->order, &options),
                          (GDestroyNotify)g_ptr_array_unref);
}

static void on_searched(GObject *object, GAsyncResult *result, gpointer data)
{
    g_autofree Search *search = data;

    search->callback(object, result, search->data);
    g_object_unref(search->document);
    g_free(search->query);
}

void search_rows_async(RamureDocument *document, const char *query, const RowOrder *order,
                       RamureProgress *progress, GAsyncReadyCallback callback, gpointer data)
{
    Search *search = g_new(Search, 1);
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), on_searched, search);

    *search = (Search){g_object_ref(document),
                       ramure_document_get_analysis(document),
                       g_strdup(query),
                       *order,
                       callback,
                       data};
    g_task_set_task_data(task, search, NULL);
    g_task_run_in_thread(task, search_in_thread);
}

GPtrArray *search_rows_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
