#include "app/jobs/runner.h"

#include "base/shared.h"

#include <pthread.h>

struct Runner {
    pthread_mutex_t lock;
    GQueue waiting;
    Attempt *current;
    GQueue ended;
};

static void clear_runner(void *runner)
{
    pthread_mutex_destroy(&((Runner *)runner)->lock);
}

Runner *runner_new(void)
{
    Runner *runner = shared_new(sizeof *runner, clear_runner);

    pthread_mutex_init(&runner->lock, NULL);
    return runner;
}

static Attempt *take_first(GQueue *queue)
{
    GList *link = g_queue_pop_head_link(queue);

    return link ? link->data : NULL;
}

void runner_add(Runner *runner, Attempt *attempt)
{
    pthread_mutex_lock(&runner->lock);
    attempt->is_waiting = true;
    g_queue_push_tail_link(&runner->waiting, &attempt->link);
    pthread_mutex_unlock(&runner->lock);
}

void runner_cancel(Runner *runner, Attempt *attempt)
{
    g_cancellable_cancel(G_CANCELLABLE(attempt->progress));

    pthread_mutex_lock(&runner->lock);
    if (attempt->is_waiting) {
        attempt->is_waiting = false;
        g_queue_unlink(&runner->waiting, &attempt->link);
        g_queue_push_tail_link(&runner->ended, &attempt->link);
    }
    pthread_mutex_unlock(&runner->lock);
}

Attempt *runner_collect(Runner *runner)
{
    pthread_mutex_lock(&runner->lock);

    Attempt *attempt = take_first(&runner->ended);
    pthread_mutex_unlock(&runner->lock);
    return attempt;
}

gpointer runner_get_current_owner(Runner *runner)
{
    pthread_mutex_lock(&runner->lock);

    gpointer owner = runner->current ? runner->current->owner : NULL;
    pthread_mutex_unlock(&runner->lock);
    return owner;
}

static Attempt *go_to_next(Runner *runner)
{
    pthread_mutex_lock(&runner->lock);
    if (runner->current)
        g_queue_push_tail_link(&runner->ended, &runner->current->link);

    Attempt *next = runner->current = take_first(&runner->waiting);
    if (next)
        next->is_waiting = false;
    pthread_mutex_unlock(&runner->lock);
    return next;
}

void runner_run(gpointer data, const huf_options *unused)
{
    for (Attempt *attempt = go_to_next(data); attempt; attempt = go_to_next(data))
        attempt_run(attempt);
}
