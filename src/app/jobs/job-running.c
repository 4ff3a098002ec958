/* How a job lists its items, and takes them through its runner. */
#include "app/jobs/job-private.h"

#include "app/base/signals.h"
#include "app/base/task.h"
#include "app/jobs/listing.h"

G_DEFINE_FINAL_TYPE(RamureJob, ramure_job, G_TYPE_OBJECT)

/* ---- Running ---- */

void job_start(RamureJob *self, Item *item, Step step, ExistingChoice existing)
{
    if (item->attempt) {
        item->next_step = step;
        runner_cancel(self->runner, item->attempt);
        return;
    }
    if (self->run.attempts == self->run.attempts_ended)
        self->run = (Run){.start_time = g_get_monotonic_time()};

    item->attempt = attempt_new(
        &(Attempt){step, item->plan, existing, item->result, self->places, .owner = item});
    self->run.attempts++;
    self->run.weight += attempt_weight(item->attempt);
    runner_add(self->runner, item->attempt);
}

void job_start_again(RamureJob *self, Item *item, const Plan *changed)
{
    AUTO_SHARED const Plan *plan = plan_copy(changed);

    shared_set(&item->plan, plan);
    job_start(self, item, STEP_WRITE, EXISTING_ASK);
}

static void go_on(RamureJob *self, Item *item)
{
    Step step = item->next_step;
    Plan plan = *item->plan;

    item->next_step = STEP_NONE;
    plan.folder = item->spare_folder;
    if (step != STEP_NONE)
        job_start(self, item, step, EXISTING_ASK);
    else if (item_state(item) == ITEM_ASKS_TO_REPLACE && item->existing != EXISTING_ASK)
        job_start(self, item, STEP_WRITE, item->existing);
    else if (item_state(item) == ITEM_ASKS_FOR_PLACE && item->spare_folder)
        job_start_again(self, item, &plan);
    else
        item->existing = EXISTING_ASK;
}

/* A cancel that came too late to stop the work is not reported, since the output is there. */
static void take_result(RamureJob *self, Attempt *attempt)
{
    Item *item = attempt->owner;
    bool is_cancelled = g_cancellable_is_cancelled(G_CANCELLABLE(attempt->progress));

    if (attempt->result && !(is_cancelled && is_question(attempt->result->state))) {
        shared_set(&item->result, attempt->result);
    } else if (attempt->step == STEP_WRITE) {
        AUTO_SHARED const Result *cancelled = result_new(ITEM_CANCELLED, item->result);

        shared_set(&item->result, cancelled);
    }
    item->attempt = NULL;
    go_on(self, item);

    self->run.attempts_ended++;
    self->run.weight_ended += attempt_weight(attempt);
    attempt_free(attempt);
}

static gboolean on_tick(gpointer self)
{
    job_update(self);
    return G_SOURCE_CONTINUE;
}

static void on_runner_ended(gpointer job, gpointer runner)
{
    g_autoptr(RamureJob) self = job;

    g_clear_handle_id(&self->timer, g_source_remove);
    job_update(self);
}

void job_update(RamureJob *self)
{
    if (self->running)
        self->running->is_running = false;
    for (Attempt *attempt = NULL; (attempt = runner_collect(self->runner));)
        take_result(self, attempt);
    self->running = runner_get_current_owner(self->runner);
    if (self->running)
        self->running->is_running = true;

    if (self->run.attempts > self->run.attempts_ended && !self->timer) {
        self->timer = g_timeout_add(PROGRESS_INTERVAL_MS, on_tick, self);
        task_start((Task){shared_ref(self->runner), runner_run, .done = on_runner_ended,
                          .owner = g_object_ref(self)});
    }
    job_add_up(self);
    g_signal_emit_by_name(self, "changed");
}

/* ---- Adding ---- */

static void add_item(RamureJob *self, Item *item)
{
    g_ptr_array_add(self->items, shared_ref(item));
    if (!item->result)
        job_start(self, item, STEP_WRITE, EXISTING_ASK);
}

static void forget_items_if_over(RamureJob *self)
{
    if (!self->totals.is_over || self->items->len == 0)
        return;

    g_ptr_array_set_size(self->items, 0);
    unref_in_background(self->places);
    self->places = job_places_new();
    g_signal_emit_by_name(self, "cleared");
}

void ramure_job_add(RamureJob *self, const Plan *plan)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    AUTO_SHARED Item *item = item_new(plan, NULL);
    const Item *lone = self->items->len == 1 ? self->items->pdata[0] : NULL;

    /* A user who asks again for the same file has left its question behind. */
    if (lone && !self->totals.is_busy && g_file_equal(lone->plan->source, plan->source))
        ramure_job_do_to_all(self, COMMAND_CANCEL);
    forget_items_if_over(self);
    add_item(self, item);
    job_update(self);
}

/* This is the data of the task that lists some files and folders. */
typedef struct {
    GPtrArray *files;
    const Plan *model;
    Batch *batch;
    RamureProgress *progress; /* not the task's own, since the job must hear of a cancel too */
    GPtrArray *items;
} Listing;

static void clear_listing(void *value)
{
    Listing *listing = value;

    g_ptr_array_unref(listing->files);
    shared_unref(listing->model);
    shared_unref(listing->batch);
    g_object_unref(listing->progress);
    g_ptr_array_unref(listing->items);
}

static void run_listing(gpointer data, const huf_options *unused)
{
    Listing *listing = data;
    huf_options options = ramure_progress_get_options(listing->progress);

    listing->items = list_items(listing->files, listing->model, listing->batch, &options);
}

static guint hash_plan(gconstpointer plan)
{
    return g_file_hash(((const Plan *)plan)->source);
}

static gboolean are_same_plans(gconstpointer first, gconstpointer second)
{
    return plan_equal(first, second);
}

/* A file that is dropped again while it still waits is done once. */
static void add_new_items(RamureJob *self, const GPtrArray *items)
{
    g_autoptr(GHashTable) pending = g_hash_table_new(hash_plan, are_same_plans);

    for (guint i = 0; i < self->items->len; i++) {
        const Item *item = self->items->pdata[i];

        if (item->attempt || is_question(item_state(item)))
            g_hash_table_add(pending, (gpointer)item->plan);
    }
    for (guint i = 0; i < items->len; i++)
        if (!g_hash_table_contains(pending, ((Item *)items->pdata[i])->plan))
            add_item(self, items->pdata[i]);
}

static void on_listed(gpointer job, gpointer data)
{
    g_autoptr(RamureJob) self = job;
    const Listing *listing = data;

    self->listings--;
    if (!g_cancellable_is_cancelled(G_CANCELLABLE(listing->progress)))
        add_new_items(self, listing->items);
    job_update(self);
}

void job_list(RamureJob *self, GPtrArray *files, const Plan *model)
{
    Listing *listing = shared_new(sizeof *listing, clear_listing);

    *listing = (Listing){g_ptr_array_ref(files), plan_copy(model), shared_ref(self->places->batch),
                         g_object_ref(self->listing), NULL};
    self->listings++;
    task_start((Task){listing, run_listing, .done = on_listed, .owner = g_object_ref(self)});
}

void ramure_job_add_files(RamureJob *self, GPtrArray *files, GPtrArray *left_out,
                          Conversion conversion)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(files->len > 0);

    forget_items_if_over(self);
    for (guint i = 0; left_out && i < left_out->len; i++)
        g_ptr_array_add(self->items, item_new(&(Plan){left_out->pdata[i], .conversion = conversion},
                                              result_new(ITEM_LEFT_OUT, NULL)));
    job_list(self, files, &(Plan){files->pdata[0], .conversion = conversion});
    job_update(self);
}

void ramure_job_clear(RamureJob *self)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    forget_items_if_over(self);
    job_update(self);
}

/* Its tasks keep a job alive, so it has no attempt left by now. */
static void finalize(GObject *object)
{
    RamureJob *self = RAMURE_JOB(object);

    g_ptr_array_unref(self->items);
    g_ptr_array_unref(self->ordered);
    shared_unref(self->places);
    g_object_unref(self->listing);
    shared_unref(self->runner);
    G_OBJECT_CLASS(ramure_job_parent_class)->finalize(object);
}

static void ramure_job_class_init(RamureJobClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_JOB);
    plain_signal_new("cleared", RAMURE_TYPE_JOB);
}

static void ramure_job_init(RamureJob *self)
{
    self->items = g_ptr_array_new_with_free_func((GDestroyNotify)shared_unref);
    self->ordered = g_ptr_array_new();
    self->places = job_places_new();
    self->listing = ramure_progress_new();
    self->runner = runner_new();
    job_add_up(self);
}

RamureJob *ramure_job_new(void)
{
    return g_object_new(RAMURE_TYPE_JOB, NULL);
}
