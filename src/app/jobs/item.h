/* An item is one file or folder of a job: its plan, what has come of it, and what the user can do
 * about it. Only the main thread touches an item once it is in a job, and only the job changes it.
 */
#pragma once

#include "app/jobs/attempt.h"

/* Its references are counted as those of a shared value are. */
typedef struct {
    const Plan *plan;
    const Result *result; /* NULL until its first attempt has ended */
    Attempt *attempt;     /* while the runner has one for it */
    bool is_running;      /* that attempt has begun */
    bool has_failed_listing;
    Step next_step; /* to take once that attempt has ended */

    /* These are answers that were given for all, before the item came to ask. */
    ExistingChoice existing;
    GFile *spare_folder;
} Item;

/* Copies the plan, and takes over the result, which may be NULL. */
Item *item_new(const Plan *plan, const Result *result);

ItemState item_state(const Item *item);

/* Returns what it has on the disk, or NULL. */
const Output *item_output(const Item *item);

/* Says whether it has been written as its plan says. */
bool item_has_succeeded(const Item *item);

typedef enum {
    /* The job does these. */
    COMMAND_CANCEL,
    COMMAND_SKIP,
    COMMAND_KEEP_BOTH,
    COMMAND_REPLACE,
    COMMAND_DECOMPRESS_ANYWAY,
    COMMAND_PACK,
    COMMAND_COMPRESS_EACH,
    COMMAND_ASK_FOR_EACH_FILE,
    COMMAND_SALVAGE,
    COMMAND_RESTORE_NAME,
    COMMAND_UNDO,

    /* These take a window. */
    COMMAND_CHOOSE_PLACE,
    COMMAND_LOOK_INSIDE,
    COMMAND_OPEN,
    COMMAND_SHOW_IN_FOLDER,
    COMMANDS,
} Command;

bool item_offers(const Item *item, Command command);
