#include "app/model/row-search.h"

#define MAX_SEARCHED_AT_ONCE 4096

static GPtrArray *find_rows(const Code *code, const char *query, const RowOrder *order,
                            const huf_options *options)
{
    GPtrArray *rows = g_ptr_array_new();

    g_ptr_array_set_size(rows, (int)code->listed_count);
    g_ptr_array_set_size(
        rows, (int)find_code_rows(code, query, order, options, (const Symbol **)rows->pdata));
    return rows;
}

GPtrArray *search_rows_now(const Code *code, const char *query, const RowOrder *order)
{
    bool is_quick =
        code->listed_count <= MAX_SEARCHED_AT_ONCE || (!*query && order->key_count == 0);

    return is_quick ? find_rows(code, query, order, NULL) : NULL;
}

static void run_search(gpointer data, const huf_options *options)
{
    RowSearch *search = data;

    search->rows = find_rows(search->code, search->query, &search->order, options);
}

static void clear_search(void *value)
{
    RowSearch *search = value;

    shared_unref(search->code);
    g_free(search->query);
    g_ptr_array_unref(search->rows);
}

void search_rows(const Code *code, const char *query, const RowOrder *order,
                 RamureProgress *progress, TaskDone done, gpointer owner)
{
    RowSearch *search = shared_new(sizeof *search, clear_search);

    *search = (RowSearch){shared_ref(code), g_strdup(query), *order, NULL};
    task_start((Task){search, run_search, progress, done, owner, NULL});
}
