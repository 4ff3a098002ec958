/* How a job orders its items, adds them up, and tells how long is left. */
#include "app/jobs/job-private.h"

/* A file takes as long to open, name and close as this many bytes do to convert. */
#define BYTES_PER_FILE 32768

/* Any sooner, the speed so far says little. */
#define SECONDS_BEFORE_ESTIMATE 0.5

typedef enum {
    RANK_QUESTION,
    RANK_TROUBLE,
    RANK_RUNNING,
    RANK_USUAL,
    RANK_LEFT_OUT,
    RANKS,
} Rank;

static Rank rank_of(ItemState state)
{
    switch (state) {
    case ITEM_FAILED:
    case ITEM_DONE_WITH_WARNING:
    case ITEM_KEPT:
    case ITEM_UNDONE_AFTER_REPLACING:
        return RANK_TROUBLE;
    case ITEM_RUNNING:
        return RANK_RUNNING;
    case ITEM_LEFT_OUT:
        return RANK_LEFT_OUT;
    default:
        return is_question(state) ? RANK_QUESTION : RANK_USUAL;
    }
}

static void put_in_order(RamureJob *self)
{
    guint next_place[RANKS] = {0};

    for (ItemState state = 0; state < ITEM_STATES; state++)
        for (Rank later = rank_of(state) + 1; later < RANKS; later++)
            next_place[later] += self->totals.counts[state];

    g_ptr_array_set_size(self->ordered, (int)self->items->len);
    for (guint i = 0; i < self->items->len; i++) {
        Item *item = self->items->pdata[i];

        self->ordered->pdata[next_place[rank_of(item_state(item))]++] = item;
    }
}

static void count_item(JobTotals *totals, const Item *item)
{
    ItemState state = item_state(item);
    Direction direction = plan_direction(item->plan);

    totals->counts[state]++;
    totals->folders[state] += item->result && item->result->is_folder;
    for (Command command = 0; command < COMMANDS; command++)
        totals->offers[command] += item_offers(item, command);

    /* A folder's method stands for the job's only if there is no other file, which may be classic.
     */
    if (state == ITEM_LEFT_OUT)
        totals->left_out[direction]++;
    else if (direction == DECOMPRESS)
        totals->decompresses |= item->plan->conversion.operation != OPERATION_UNPACK;
    else if (!totals->compressed || item->plan->conversion.operation != OPERATION_PACK)
        totals->compressed = item;

    if (item_has_succeeded(item)) {
        totals->successes[direction]++;
        totals->sizes_before[direction] += item->result->size_before;
        totals->sizes_after[direction] += item->result->size_after;
    }
}

double attempt_weight(const Attempt *attempt)
{
    FolderTotals expected = attempt->plan->expected;

    return (attempt->step == STEP_WRITE ? (double)expected.size : 0) +
           BYTES_PER_FILE * (double)MAX(expected.files, 1);
}

static void estimate(const RamureJob *self, JobTotals *totals)
{
    const Attempt *current = self->running ? self->running->attempt : NULL;
    double seconds = (double)(g_get_monotonic_time() - self->run.start_time) / G_USEC_PER_SEC;
    double done = self->run.weight_ended;

    if (current)
        done += attempt_weight(current) * ramure_progress_get_fraction(current->progress);
    totals->attempts = self->run.attempts;
    totals->attempts_ended = self->run.attempts_ended;
    totals->fraction = self->run.weight > 0 && !totals->is_listing ? done / self->run.weight : 0;
    totals->seconds_left = seconds >= SECONDS_BEFORE_ESTIMATE && totals->fraction > 0
                               ? seconds * (1 - totals->fraction) / totals->fraction
                               : -1;
}

void job_add_up(RamureJob *self)
{
    JobTotals *totals = &self->totals;

    *totals = (JobTotals){.is_listing = self->listings > 0};
    for (guint i = 0; i < self->items->len; i++)
        count_item(totals, self->items->pdata[i]);
    totals->is_busy = totals->is_listing || self->timer != 0;
    totals->is_over = !totals->is_busy && totals->offers[COMMAND_SKIP] == 0;
    estimate(self, totals);
    put_in_order(self);
}

const GPtrArray *ramure_job_get_items(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return self->ordered;
}

const JobTotals *ramure_job_get_totals(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), NULL);

    return &self->totals;
}

ExitStatus ramure_job_get_exit_status(RamureJob *self)
{
    g_return_val_if_fail(RAMURE_IS_JOB(self), EXIT_ERROR);

    const guint *counts = self->totals.counts;
    guint sound = counts[ITEM_DONE] + counts[ITEM_DONE_WITH_WARNING] + counts[ITEM_SKIPPED] +
                  counts[ITEM_LEFT_OUT];

    if (!self->totals.is_over || sound == 0 || sound < self->items->len)
        return EXIT_ERROR;
    return counts[ITEM_DONE_WITH_WARNING] > 0 ? EXIT_WARNING : EXIT_OK;
}
