#include "huf/io/pipeline.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>

/* A piece's turn usually comes within microseconds, sooner than a sleeping thread could wake. */
#define YIELDS_BEFORE_SLEEP 400

typedef struct {
    const huf_pipeline *pipeline;
    huf_run *run;
    void *context;

    atomic_uint_least64_t next_piece;
    atomic_uint_least64_t awaited_pieces[HUF_MAX_STAGES]; /* the next for each ordered stage */
    atomic_uint_least64_t end;                            /* pieces from this one on are dropped */

    pthread_mutex_t lock; /* guards `status` and gather(), and goes with `changed` */
    pthread_cond_t changed;
    huf_status status;

    /* Only the thread that called huf_pipeline_run() touches these two fields. */
    pthread_t extra_threads[HUF_MAX_THREADS];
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

/* Lets the next piece into the stage. After a failure or the last piece, it also ends the
 * stream. */
static void end_stage(thread_pool *pool, size_t stage, const huf_worker *worker, huf_status status)
{
    uint64_t end = status != HUF_OK  ? worker->piece_number
                   : worker->is_last ? worker->piece_number + 1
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

/* If a thread cannot start, the others do its share. The new threads block signals, so that those
 * still go to the program's own threads. */
static void start_extra_threads(thread_pool *pool)
{
    sigset_t blocked;
    sigset_t old_mask;

    sigfillset(&blocked);
    sigdelset(&blocked, SIGPIPE); /* it goes to the thread that wrote, or to none */
    pthread_sigmask(SIG_BLOCK, &blocked, &old_mask);
    for (unsigned i = count_threads(pool); i > 1; i--)
        pool->extra_thread_count += pthread_create(&pool->extra_threads[pool->extra_thread_count],
                                                   NULL, run_extra_thread, pool) == 0;
    pthread_sigmask(SIG_SETMASK, &old_mask, NULL);
}

/* Takes the next piece through every stage. Returns false if the stream has ended before it. */
static bool process_piece(thread_pool *pool, huf_worker *worker, bool is_calling_thread)
{
    const huf_stage *stages = pool->pipeline->stages;

    worker->piece_number = pool->next_piece++;
    worker->is_last = false;
    for (size_t i = 0; i < HUF_MAX_STAGES && stages[i].run; i++) {
        if (stages[i].is_ordered)
            wait_for_turn(pool, i, worker->piece_number);
        if (worker->piece_number >= pool->end)
            return false;
        huf_status status = stages[i].run(pool->context, worker);
        if (stages[i].is_ordered || status != HUF_OK)
            end_stage(pool, i, worker, status);

        /* The threads start only once a second piece is likely, so a short source starts none. */
        if (is_calling_thread && i == 0 && worker->piece_number == 0 && pool->end > 1)
            start_extra_threads(pool);
    }
    return true;
}

static void gather(thread_pool *pool, huf_worker *worker)
{
    if (!pool->pipeline->gather)
        return;
    pthread_mutex_lock(&pool->lock);
    pool->pipeline->gather(pool->context, worker);
    pthread_mutex_unlock(&pool->lock);
}

/* Returns false if there is no memory for this thread's worker. */
static bool process_pieces(thread_pool *pool, bool is_calling_thread)
{
    huf_worker *worker = malloc(pool->pipeline->worker_size);
    if (!worker)
        return false;

    worker->pieces_done = 0;
    while (process_piece(pool, worker, is_calling_thread))
        if (++worker->pieces_done % HUF_PIECES_PER_GATHER == 0)
            gather(pool, worker);
    if (worker->pieces_done % HUF_PIECES_PER_GATHER != 0)
        gather(pool, worker);
    free(worker);
    return true;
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
