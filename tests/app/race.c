/* A race on purpose, between a task and the main thread. ThreadSanitizer must report it, or else
 * its silence on the other tests proves nothing. */
#include "check.h"

#include <gio/gio.h>

static int shared;
static int writes; /* atomic, but relaxed, so that it orders nothing */

static void write_after(int earlier_writes)
{
    while (__atomic_load_n(&writes, __ATOMIC_RELAXED) < earlier_writes)
        g_usleep(1000);
    shared++;
    __atomic_store_n(&writes, earlier_writes + 1, __ATOMIC_RELAXED);
}

static void write_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    write_after(0);
    g_task_return_boolean(task, TRUE);
}

TEST(a_race_with_a_task_is_reported)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);

    g_task_run_in_thread(task, write_in_thread);
    write_after(1);
    CHECK_INT(shared, 2);
}
