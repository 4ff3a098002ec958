#include "app/jobs/item.h"

#include "base/shared.h"

static void clear_item(void *value)
{
    Item *item = value;

    shared_unref(item->plan);
    shared_unref(item->result);
    g_clear_object(&item->spare_folder);
}

Item *item_new(const Plan *plan, const Result *result)
{
    Item *item = shared_new(sizeof *item, clear_item);

    item->plan = plan_copy(plan);
    item->result = result;
    item->has_failed_listing = result && result->state == ITEM_FAILED;
    return item;
}

ItemState item_state(const Item *item)
{
    if (item->attempt || !item->result)
        return item->is_running ? ITEM_RUNNING : ITEM_WAITING;
    return item->result->state;
}

const Output *item_output(const Item *item)
{
    return item->result ? item->result->output : NULL;
}

bool item_has_succeeded(const Item *item)
{
    return item_state(item) == ITEM_DONE || item_state(item) == ITEM_DONE_WITH_WARNING;
}

bool item_offers(const Item *item, Command command)
{
    ItemState state = item_state(item);
    Operation operation = item->plan->conversion.operation;
    const Output *output = item->attempt ? NULL : item_output(item);

    switch (command) {
    case COMMAND_CANCEL:
        return item->attempt != NULL;
    case COMMAND_SKIP:
        return is_question(state);
    case COMMAND_KEEP_BOTH:
    case COMMAND_REPLACE:
        return state == ITEM_ASKS_TO_REPLACE;
    case COMMAND_DECOMPRESS_ANYWAY:
        return state == ITEM_ASKS_IF_COMPRESSED;
    case COMMAND_PACK:
    case COMMAND_COMPRESS_EACH:
        return state == ITEM_ASKS_FOR_EACH_FILE;
    case COMMAND_ASK_FOR_EACH_FILE:
        return operation == OPERATION_PACK && !item->attempt && state != ITEM_LEFT_OUT;
    case COMMAND_SALVAGE:
        return state == ITEM_FAILED && operation != OPERATION_SALVAGE &&
               can_salvage_after(item->result->problem);
    case COMMAND_RESTORE_NAME:
        return item_has_succeeded(item) && output && output->original_path &&
               !output->is_original_taken;
    case COMMAND_CHOOSE_PLACE:
        return state == ITEM_ASKS_FOR_PLACE;
    case COMMAND_LOOK_INSIDE:
        return output && !is_question(state) && plan_direction(item->plan) == COMPRESS;
    case COMMAND_OPEN:
        return output && !is_question(state) && plan_direction(item->plan) == DECOMPRESS;
    default:
        return output != NULL;
    }
}
