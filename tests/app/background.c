/* Work that the window leaves to other threads. */
#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/base/worker.h"
#include "app/jobs/drop.h"
#include "app/model/row-search.h"

static void keep_result(GObject *object, GAsyncResult *result, gpointer slot)
{
    *(GAsyncResult **)slot = g_object_ref(result);
}

static GAsyncResult *wait_for(GAsyncResult **slot)
{
    while (!*slot)
        g_main_context_iteration(NULL, TRUE);
    return *slot;
}

static int running;
static int started;

static void count_in_thread(GTask *task, gpointer object, gpointer turn, GCancellable *cancellable)
{
    CHECK_INT(g_atomic_int_add(&running, 1), 0);
    CHECK_INT(g_atomic_int_add(&started, 1), GPOINTER_TO_INT(turn));
    g_usleep(2000);
    g_atomic_int_add(&running, -1);
    g_task_return_boolean(task, TRUE);
}

TEST(a_worker_runs_one_task_at_a_time_in_order_even_after_it_is_freed)
{
    Worker *worker = worker_new();
    g_autoptr(GAsyncResult) last = NULL;

    for (int turn = 0; turn < 12; turn++) {
        g_autoptr(GTask) task = g_task_new(NULL, NULL, turn == 11 ? keep_result : NULL, &last);

        g_task_set_task_data(task, GINT_TO_POINTER(turn), NULL);
        worker_run(worker, task, count_in_thread);
    }
    worker_free(worker);
    wait_for(&last);
    CHECK_INT(started, 12);
}

static char *labels_of(GPtrArray *rows)
{
    GString *labels = g_string_new(NULL);

    for (guint i = 0; i < rows->len; i++)
        g_string_append_printf(labels, "%s ", ((Symbol *)rows->pdata[i])->label);
    g_ptr_array_unref(rows);
    return g_strchomp(g_string_free(labels, FALSE));
}

TEST(rows_that_tie_go_by_the_next_key_and_then_by_rank)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_WEIGHTS, "c 5, a 4, d 4, b 6, e 30");

    RamureDocument *document = ramure_session_get_document(session);
    RowOrder order = {{{COLUMN_LENGTH, true}, {COLUMN_SYMBOL, false}}, 2};
    CHECK_TAKEN(labels_of(search_rows_now(document, "", &order)), "a b c d e");
    order.key_count = 1;
    CHECK_TAKEN(labels_of(search_rows_now(document, "", &order)), "b c a d e");
}

TEST(many_rows_are_searched_on_another_thread_which_outlasts_the_session)
{
    RamureSession *session = ramure_session_new();
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(RamureProgress) progress = ramure_progress_new();
    g_autoptr(GAsyncResult) result = NULL;
    const RowOrder order = {{{COLUMN_SYMBOL, true}}, 1};

    for (int i = 0; i < 5000; i++)
        g_string_append_printf(table, "%c%04d %d\n", i % 1000 == 7 ? 'x' : 's', i, 1 + i % 13);
    open_typed(session, SOURCE_WEIGHTS, table->str);
    CHECK(!search_rows_now(ramure_session_get_document(session), "x", &order));
    search_rows_async(ramure_session_get_document(session), "x", &order, progress, keep_result,
                      &result);
    CHECK_TAKEN(labels_of(search_rows_finish(wait_for(&result))), "x4007 x3007 x2007 x1007 x0007");

    g_clear_object(&result);
    search_rows_async(ramure_session_get_document(session), "", &order, progress, keep_result,
                      &result);
    g_cancellable_cancel(G_CANCELLABLE(progress));
    g_object_unref(session);
    CHECK(!search_rows_finish(wait_for(&result)));
}

static char *count_by_zone(const char *names)
{
    g_auto(GStrv) list = g_strsplit(names, " ", -1);
    g_autoslist(GFile) files = NULL;
    g_autoptr(GAsyncResult) result = NULL;

    for (char **name = list; *name; name++)
        files = g_slist_append(files, g_file_new_for_path(*name));
    drop_sort_async(files, NULL, keep_result, &result);

    g_autoptr(Drop) drop = drop_sort_finish(wait_for(&result));
    return g_strdup_printf("%u %u %u", drop->files[ZONE_LOOK]->len, drop->files[ZONE_COMPRESS]->len,
                           drop->files[ZONE_DECOMPRESS]->len);
}

TEST(each_zone_gets_the_dropped_files_that_suit_it)
{
    CHECK(mkdir("folder", 0700) == 0);
    CHECK_TAKEN(count_by_zone("a b.huf"), "2 2 1");
    CHECK_TAKEN(count_by_zone("a folder"), "0 2 1");
    CHECK_TAKEN(count_by_zone("1 2 3 4 5 6 7 8 9"), "0 9 0");
}
