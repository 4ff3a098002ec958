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
    atomic_uint_least64_t turns[HUF_MAX_STAGES]; /* the piece that each ordered stage awaits */
    atomic_uint_least64_t end;                   /* pieces from this one on are dropped */

    pthread_mutex_t lock; /* for `status`, and to sleep on `changed` */
    pthread_cond_t changed;
    huf_status status;

    pthread_t helpers[HUF_MAX_THREADS]; /* these two are the calling thread's */
    unsigned helper_count;
} crew;

static bool is_decided(crew *team, size_t stage, uint64_t piece)
{
    return team->turns[stage] == piece || piece >= team->end;
}

static void await_turn(crew *team, size_t stage, uint64_t piece)
{
    for (int i = 0; i < YIELDS_BEFORE_SLEEP; i++) {
        if (is_decided(team, stage, piece))
            return;
        sched_yield();
    }
    pthread_mutex_lock(&team->lock);
    while (!is_decided(team, stage, piece))
        pthread_cond_wait(&team->changed, &team->lock);
    pthread_mutex_unlock(&team->lock);
}

static void end_stage(crew *team, size_t stage, const huf_turn *turn, huf_status status)
{
    uint64_t end = status != HUF_OK ? turn->number : turn->is_last ? turn->number + 1 : UINT64_MAX;
    pthread_mutex_lock(&team->lock);
    if (end < team->end) {
        team->end = end;
        team->status = status;
    }
    if (status != HUF_OK && stage > 0)
        team->run->is_abandoned = true;
    team->turns[stage]++;
    pthread_cond_broadcast(&team->changed);
    pthread_mutex_unlock(&team->lock);
}

static void *help(void *team);

static unsigned count_threads(const crew *team)
{
    cpu_set_t cores;
    unsigned limit = team->pipeline->max_threads ? team->pipeline->max_threads : HUF_MAX_THREADS;
    unsigned wanted = team->run->options.threads;
    if (wanted == HUF_EVERY_CORE)
        wanted = sched_getaffinity(0, sizeof cores, &cores) == 0 ? (unsigned)CPU_COUNT(&cores) : 1;
    return wanted < limit ? wanted : limit;
}

/* A helper that cannot start is done without. Signals stay with the program's own threads. */
static void call_helpers(crew *team)
{
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigdelset(&all, SIGPIPE); /* it goes to the thread that wrote, or to none */
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    for (unsigned i = count_threads(team); i > 1; i--)
        team->helper_count +=
            pthread_create(&team->helpers[team->helper_count], NULL, help, team) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
}

static bool take_piece(crew *team, huf_turn *turn, bool is_caller)
{
    const huf_stage *stages = team->pipeline->stages;
    *turn = (huf_turn){.number = team->next_piece++};
    for (size_t i = 0; i < HUF_MAX_STAGES && stages[i].run; i++) {
        if (stages[i].is_ordered)
            await_turn(team, i, turn->number);
        if (turn->number >= team->end)
            return false;
        huf_status status = stages[i].run(team->context, turn);
        if (stages[i].is_ordered || status != HUF_OK)
            end_stage(team, i, turn, status);
        /* Not before, so that a short source starts no thread. */
        if (is_caller && i == 0 && turn->number == 0 && team->end > 1)
            call_helpers(team);
    }
    return true;
}

static bool work(crew *team, bool is_caller)
{
    huf_turn *worker = calloc(1, team->pipeline->worker_size);
    bool has_memory = worker != NULL;
    while (has_memory && take_piece(team, worker, is_caller))
        continue;
    free(worker);
    return has_memory;
}

static void *help(void *team)
{
    work(team, false);
    return NULL;
}

huf_status huf_pipeline_run(const huf_pipeline *pipeline, huf_run *run, void *context)
{
    crew team = {
        .pipeline = pipeline,
        .run = run,
        .context = context,
        .end = UINT64_MAX,
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .changed = PTHREAD_COND_INITIALIZER,
    };
    if (!work(&team, true))
        return HUF_ERROR_MEMORY;
    for (unsigned i = 0; i < team.helper_count; i++)
        pthread_join(team.helpers[i], NULL);
    return team.status;
}
