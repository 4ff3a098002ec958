#include "app/base/worker.h"

typedef struct {
    GTask *task;
    GTaskThreadFunc work;
} Queued;

static void run_queued(gpointer data, gpointer unused)
{
    g_autofree Queued *queued = data;
    g_autoptr(GTask) task = queued->task;

    queued->work(task, g_task_get_source_object(task), g_task_get_task_data(task),
                 g_task_get_cancellable(task));
}

Worker *worker_new(void)
{
    return g_thread_pool_new(run_queued, NULL, 1, FALSE, NULL);
}

void worker_free(Worker *worker)
{
    g_thread_pool_free(worker, FALSE, FALSE);
}

void worker_run(Worker *worker, GTask *task, GTaskThreadFunc work)
{
    Queued queued = {g_object_ref(task), work};

    g_thread_pool_push(worker, g_memdup2(&queued, sizeof queued), NULL);
}

typedef struct {
    GDestroyNotify destroy;
    gpointer data;
} Unwanted;

static void destroy_unwanted(gpointer data, gpointer unused)
{
    g_autofree Unwanted *unwanted = data;

    unwanted->destroy(unwanted->data);
}

void destroy_in_background(GDestroyNotify destroy, gpointer data)
{
    static GThreadPool *pool;

    if (g_once_init_enter(&pool))
        g_once_init_leave(&pool, g_thread_pool_new(destroy_unwanted, NULL, 1, FALSE, NULL));
    g_thread_pool_push(pool, g_memdup2(&(Unwanted){destroy, data}, sizeof(Unwanted)), NULL);
}
