#include "app/base/task.h"

static void run_task(GTask *running, gpointer object, gpointer data, GCancellable *progress)
{
    const Task *task = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    task->run(task->data, &options);
    g_task_return_boolean(running, TRUE);
}

static void run_queued(gpointer data, gpointer unused)
{
    g_autoptr(GTask) running = data;

    run_task(running, NULL, g_task_get_task_data(running), g_task_get_cancellable(running));
}

static void end_task(GObject *object, GAsyncResult *running, gpointer data)
{
    g_autofree Task *task = data;

    if (g_task_propagate_boolean(G_TASK(running), NULL) && task->done)
        task->done(task->owner, task->data);
    shared_unref(task->data);
}

void task_start(Task task)
{
    Task *kept = g_memdup2(&task, sizeof task);
    g_autoptr(RamureProgress) progress =
        task.progress ? g_object_ref(task.progress) : ramure_progress_new();
    g_autoptr(GTask) running = g_task_new(NULL, G_CANCELLABLE(progress), end_task, kept);

    g_task_set_task_data(running, kept, NULL);
    if (task.worker)
        g_thread_pool_push(task.worker, g_object_ref(running), NULL);
    else
        g_task_run_in_thread(running, run_task);
}

Worker *worker_new(void)
{
    return g_thread_pool_new(run_queued, NULL, 1, FALSE, NULL);
}

void worker_free(Worker *worker)
{
    g_thread_pool_free(worker, FALSE, FALSE);
}

static void unref_value(gpointer value, gpointer unused)
{
    shared_unref(value);
}

void unref_in_background(const void *value)
{
    static GThreadPool *pool;

    if (g_once_init_enter(&pool))
        g_once_init_leave(&pool, g_thread_pool_new(unref_value, NULL, 1, FALSE, NULL));
    if (value)
        g_thread_pool_push(pool, (gpointer)value, NULL);
}
