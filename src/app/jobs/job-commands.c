/* What a job does when the user answers, cancels, undoes, or changes its folder or its method. */
#include "app/jobs/job-private.h"

#include "base/shared.h"

static void end_as(Item *item, ItemState state)
{
    Result *result = result_new(state, item->result);

    if (state == ITEM_SKIPPED && item->result->problem)
        result->problem = problem_copy(item->result->problem);
    shared_unref(item->result);
    item->result = result;
}

static void cancel(RamureJob *self, Item *item)
{
    item->next_step = STEP_NONE;
    if (item->attempt)
        runner_cancel(self->runner, item->attempt);
    else if (is_question(item_state(item)))
        end_as(item, ITEM_CANCELLED);
}

static void change_operation(RamureJob *self, Item *item, Operation operation)
{
    Plan plan = *item->plan;

    plan.conversion.operation = operation;
    job_start_again(self, item, &plan);
}

static void list_folder_of(RamureJob *self, const Item *item, Operation operation)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    Plan model = *item->plan;

    model.conversion.operation = operation;
    model.target = NULL;
    g_ptr_array_add(files, g_object_ref(model.source));
    job_list(self, files, &model);
}

static void do_command(RamureJob *self, Item *item, Command command)
{
    switch (command) {
    case COMMAND_CANCEL:
        cancel(self, item);
        break;
    case COMMAND_SKIP:
        end_as(item, ITEM_SKIPPED);
        break;
    case COMMAND_KEEP_BOTH:
        job_start(self, item, STEP_WRITE, EXISTING_KEEP_BOTH);
        break;
    case COMMAND_REPLACE:
        job_start(self, item, STEP_WRITE, EXISTING_REPLACE);
        break;
    case COMMAND_DECOMPRESS_ANYWAY:
        change_operation(self, item, OPERATION_DECOMPRESS_ANYWAY);
        break;
    case COMMAND_PACK:
        change_operation(self, item, OPERATION_PACK);
        break;
    case COMMAND_COMPRESS_EACH:
        list_folder_of(self, item, OPERATION_COMPRESS);
        g_ptr_array_remove(self->items, item);
        break;
    case COMMAND_ASK_FOR_EACH_FILE:
        list_folder_of(self, item, OPERATION_COMPRESS_EACH);
        break;
    case COMMAND_SALVAGE:
        change_operation(self, item, OPERATION_SALVAGE);
        break;
    case COMMAND_RESTORE_NAME:
        job_start(self, item, STEP_RESTORE_NAME, EXISTING_ASK);
        break;
    case COMMAND_UNDO:
        job_start(self, item, STEP_UNDO, EXISTING_ASK);
        break;
    default:
        g_return_if_reached();
    }
}

/* A row or a dialog may still have an item that the job has forgotten. */
static bool still_offers(RamureJob *self, Item *item, Command command)
{
    return g_ptr_array_find(self->items, item, NULL) && item_offers(item, command);
}

void ramure_job_do(RamureJob *self, Item *item, Command command)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    if (still_offers(self, item, command))
        do_command(self, item, command);
    job_update(self);
}

/* A name that is taken is tried too, so that its row says why it is still a .DEC. */
static bool takes_part(const Item *item, Command command)
{
    if (command == COMMAND_RESTORE_NAME)
        return item_has_succeeded(item) && item_output(item)->original_path;
    if (command == COMMAND_SKIP)
        return item_state(item) == ITEM_ASKS_TO_REPLACE;
    return command == COMMAND_CANCEL || item_offers(item, command);
}

void ramure_job_do_to_all(RamureJob *self, Command command)
{
    g_return_if_fail(RAMURE_IS_JOB(self));
    g_return_if_fail(command != COMMAND_COMPRESS_EACH);

    static const ExistingChoice answers[COMMANDS] = {
        [COMMAND_SKIP] = EXISTING_SKIP,
        [COMMAND_KEEP_BOTH] = EXISTING_KEEP_BOTH,
        [COMMAND_REPLACE] = EXISTING_REPLACE,
    };
    guint count = self->items->len;

    if (command == COMMAND_CANCEL) {
        progress_stop(&self->listing);
        self->listing = ramure_progress_new();
    }

    /* Undo goes backwards, since a later output may be inside the source of an earlier one. */
    for (guint i = 0; i < count; i++) {
        Item *item = self->items->pdata[command == COMMAND_UNDO ? count - 1 - i : i];

        if (item->attempt && answers[command] != EXISTING_ASK)
            item->existing = answers[command];
        else if (takes_part(item, command))
            do_command(self, item, command);
    }
    job_update(self);
}

void ramure_job_answer_with_target(RamureJob *self, Item *item, GFile *target)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    Plan plan = *item->plan;

    plan.target = target;
    if (still_offers(self, item, COMMAND_CHOOSE_PLACE))
        job_start_again(self, item, &plan);
    job_update(self);
}

void ramure_job_answer_with_folder(RamureJob *self, GFile *folder)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    for (guint i = 0; i < self->items->len; i++) {
        Item *item = self->items->pdata[i];
        Plan plan = *item->plan;

        plan.folder = folder;
        if (item->attempt)
            g_set_object(&item->spare_folder, folder);
        else if (item_offers(item, COMMAND_CHOOSE_PLACE))
            job_start_again(self, item, &plan);
    }
    job_update(self);
}

/* What the user has turned down stays so, and a folder that could not be listed is no file. */
static bool can_be_done_again(const Item *item)
{
    ItemState state = item_state(item);

    return state != ITEM_LEFT_OUT && state != ITEM_SKIPPED && !item->has_failed_listing;
}

void ramure_job_change_folder(RamureJob *self, GFile *folder)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    for (guint i = 0; i < self->items->len; i++) {
        Item *item = self->items->pdata[i];
        Plan plan = *item->plan;
        g_autoptr(GFile) place =
            g_file_resolve_relative_path(folder, plan.subfolder ? plan.subfolder : ".");
        g_autoptr(GFile) output =
            item_has_succeeded(item) ? g_file_new_for_path(item_output(item)->path) : NULL;

        plan.folder = folder;
        plan.target = NULL;
        item->existing = EXISTING_ASK; /* that answer was about other files */
        if (can_be_done_again(item) && !(output && g_file_has_parent(output, place)))
            job_start_again(self, item, &plan);
    }
    job_update(self);
}

void ramure_job_change_method(RamureJob *self, huf_method method)
{
    g_return_if_fail(RAMURE_IS_JOB(self));

    for (guint i = 0; i < self->items->len; i++) {
        Item *item = self->items->pdata[i];
        Plan plan = *item->plan;

        plan.conversion.method = method;
        if (can_be_done_again(item) && plan_direction(&plan) == COMPRESS &&
            plan_method(&plan) != plan_method(item->plan))
            job_start_again(self, item, &plan);
    }
    job_update(self);
}
