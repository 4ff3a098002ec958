/* Work that the window leaves to other threads. */
#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/base/task.h"
#include "app/model/row-search.h"

static void keep_result(gpointer slot, gpointer data)
{
    shared_set(slot, data);
}

static void wait_for(gpointer slot)
{
    while (!*(gpointer *)slot)
        g_main_context_iteration(NULL, TRUE);
}

static int running;
static int started;

static int cleared;

static void count_cleared(void *turn)
{
    cleared++;
}

static void count_in_thread(gpointer turn, const huf_options *options)
{
    CHECK_INT(g_atomic_int_add(&running, 1), 0);
    CHECK_INT(g_atomic_int_add(&started, 1), *(int *)turn);
    g_usleep(2000);
    g_atomic_int_add(&running, -1);
}

TEST(a_worker_runs_one_task_at_a_time_in_order_even_after_it_is_freed)
{
    Worker *worker = worker_new();
    AUTO_SHARED int *last = NULL;

    for (int turn = 0; turn < 12; turn++) {
        int *data = shared_new(sizeof *data, count_cleared);

        *data = turn;
        task_start(
            (Task){data, count_in_thread, NULL, turn == 11 ? keep_result : NULL, &last, worker});
    }
    worker_free(worker);
    wait_for(&last);
    CHECK_INT(started, 12);
    CHECK_INT(cleared, 11);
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
    CHECK_TAKEN(labels_of(search_rows_now(ramure_document_get_code(document), "", &order)),
                "a b c d e");
    order.key_count = 1;
    CHECK_TAKEN(labels_of(search_rows_now(ramure_document_get_code(document), "", &order)),
                "b c a d e");
}

static int has_ended;

static void note_end(gpointer unused, GObject *progress)
{
    g_atomic_int_set(&has_ended, true);
}

TEST(many_rows_are_searched_on_another_thread_which_outlasts_the_session)
{
    RamureSession *session = ramure_session_new();
    g_autoptr(GString) table = g_string_new(NULL);
    g_autoptr(RamureProgress) progress = ramure_progress_new();
    AUTO_SHARED RowSearch *result = NULL;
    const RowOrder order = {{{COLUMN_SYMBOL, true}}, 1};

    for (int i = 0; i < 5000; i++)
        g_string_append_printf(table, "%c%04d %d\n", i % 1000 == 7 ? 'x' : 's', i, 1 + i % 13);
    open_typed(session, SOURCE_WEIGHTS, table->str);
    CHECK(!search_rows_now(code_of(session), "x", &order));
    search_rows(code_of(session), "x", &order, progress, keep_result, &result);
    wait_for(&result);
    CHECK_TAKEN(labels_of(g_ptr_array_ref(result->rows)), "x4007 x3007 x2007 x1007 x0007");

    shared_clear(&result);
    search_rows(code_of(session), "", &order, progress, keep_result, &result);
    g_cancellable_cancel(G_CANCELLABLE(progress));
    g_object_unref(session);

    /* The task lets go of its progress when it has ended. */
    RamureProgress *in_use = g_steal_pointer(&progress);
    g_object_weak_ref(G_OBJECT(in_use), note_end, NULL);
    g_object_unref(in_use);
    while (!g_atomic_int_get(&has_ended))
        g_main_context_iteration(NULL, FALSE);
    CHECK(!result);
}
