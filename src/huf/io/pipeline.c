#include "huf/io/pipeline.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>

/* A turn usually comes within microseconds, sooner than a sleeping thread could wake. */
#define YIELDS_BEFORE_SLEEP 400

typedef struct {
    const huf_pipeline *pipeline;
    huf_run *run;
    void *context;

    atomic_uint_least64_t next_piece;
    atomic_uint_least64_t
        awaited_pieces[HUF_MAX_STAGES]; /* the piece that each ordered stage awaits */
    atomic_uint_least64_t end;          /* pieces from this one on are dropped */

    pthread_mutex_t lock; /* for `status`, and to sleep on `changed` */
    pthread_cond_t changed;
    huf_status status;

    pthread_t extra_threads[HUF_MAX_THREADS]; /* these two are the calling thread's */
    unsigned extra_thread_count;
} thread_pool;

static bool may_stop_waiting(thread_pool *pool, size_t stage, uint64_t piece)
{
    return pool->awaited_pieces[stage] == piece || piece >= pool->end;
}

static void wait_for_turn(thread_pool *pool, size_t stage, uint64_t piece)
{
    for (int i = 0; i < YIELDS_BEFORE_SLEEP; i++) {
        if (may_stop_waiting(pool, stage, piece))
            return;
        sched_yield();
    }
    pthread_mutex_lock(&pool->lock);
    while (!may_stop_waiting(pool, stage, piece))
        pthread_cond_wait(&pool->changed, &pool->lock);
    pthread_mutex_unlock(&pool->lock);
}

static void end_stage(thread_pool *pool, size_t stage, const huf_worker *worker, huf_status status)
{
    uint64_t end = status != HUF_OK  ? worker->number
                   : worker->is_last ? worker->number + 1
                                     : UINT64_MAX;
    pthread_mutex_lock(&pool->lock);
    if (end < pool->end) {
        pool->end = end;
        pool->status = status;
    }
    if (status != HUF_OK && stage > 0)
        pool->run->has_failed = true;
    pool->awaited_pieces[stage]++;
    pthread_cond_broadcast(&pool->changed);
    pthread_mutex_unlock(&pool->lock);
}

static void *run_extra_thread(void *pool);

static unsigned count_threads(const thread_pool *pool)
{
    cpu_set_t cores;
    unsigned limit = pool->pipeline->max_threads ? pool->pipeline->max_threads : HUF_MAX_THREADS;
    unsigned wanted = pool->run->options.threads;
    if (wanted == HUF_EVERY_CORE)
        wanted = sched_getaffinity(0, sizeof cores, &cores) == 0 ? (unsigned)CPU_COUNT(&cores) : 1;
    return wanted < limit ? wanted : limit;
}

/* A helper that cannot start is done without. Signals stay with the program's own threads. */
static void start_extra_threads(thread_pool *pool)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigdelset(&all, SIGPIPE); /* it goes to the thread that wrote, or to none */
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    for (unsigned i = count_threads(pool); i > 1; i--)
        pool->extra_thread_count += pthread_create(&pool->extra_threads[pool->extra_thread_count],
                                                   NULL, run_extra_thread, pool) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
}

static bool process_piece(thread_pool *pool, huf_worker *worker, bool is_caller)
{
    const huf_stage *stages = pool->pipeline->stages;
    *worker = (huf_worker){.number = pool->next_piece++};
    for (size_t i = 0; i < HUF_MAX_STAGES && stages[i].run; i++) {
        if (stages[i].is_ordered)
            wait_for_turn(pool, i, worker->number);
        if (worker->number >= pool->end)
            return false;
        huf_status status = stages[i].run(pool->context, worker);
        if (stages[i].is_ordered || status != HUF_OK)
            end_stage(pool, i, worker, status);
        /* Not before, so that a short source starts no thread. */
        if (is_caller && i == 0 && worker->number == 0 && pool->end > 1)
            start_extra_threads(pool);
    }
    return true;
}

static bool process_pieces(thread_pool *pool, bool is_caller)
{
    huf_worker *worker = calloc(1, pool->pipeline->worker_size);
    bool has_memory = worker != NULL;
    while (has_memory && process_piece(pool, worker, is_caller))
        continue;
    free(worker);
    return has_memory;
}

static void *run_extra_thread(void *pool)
{
    process_pieces(pool, false);
    return NULL;
}

huf_status huf_pipeline_run(const huf_pipeline *pipeline, huf_run *run, void *context)
{
    thread_pool pool = {
        .pipeline = pipeline,
        .run = run,
        .context = context,
        .end = UINT64_MAX,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .changed = PTHREAD_COND_INITIALIZER,
    };
    if (!process_pieces(&pool, true))
        return HUF_ERROR_MEMORY;
    for (unsigned i = 0; i < pool.extra_thread_count; i++)
        pthread_join(pool.extra_threads[i], NULL);
    return pool.status;
}
