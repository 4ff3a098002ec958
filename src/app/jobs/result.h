/* A result is what came of a plan: an output, a failure, or a question for the user. */
#pragma once

#include "app/jobs/output.h"

typedef enum {
    /* These two are never those of a result, only of the item that waits for one. */
    ITEM_WAITING,
    ITEM_RUNNING,

    ITEM_ASKS_TO_REPLACE,
    ITEM_ASKS_FOR_PLACE,
    ITEM_ASKS_IF_COMPRESSED,
    ITEM_ASKS_FOR_EACH_FILE,

    ITEM_DONE,
    ITEM_DONE_WITH_WARNING,
    ITEM_FAILED,
    ITEM_UNDONE,
    ITEM_UNDONE_AFTER_REPLACING,
    ITEM_KEPT, /* Undo has left it alone */
    ITEM_SKIPPED,
    ITEM_LEFT_OUT, /* it was dropped with others, on a target that is not for it */
    ITEM_CANCELLED,
    ITEM_STATES,
} ItemState;

static inline bool is_question(ItemState state)
{
    return state >= ITEM_ASKS_TO_REPLACE && state <= ITEM_ASKS_FOR_EACH_FILE;
}

/* This is a shared value. */
typedef struct {
    ItemState state;
    Problem *problem; /* why it failed, or its warning; otherwise NULL */
    char *remarks;    /* other sentences for the user, or NULL */

    /* It is on the disk. In a state that is not one of success, it comes from an earlier try. */
    const Output *output;
    char *path;           /* of the output, even once it is undone, or of the file in its way */
    struct stat in_way;   /* under ITEM_ASKS_TO_REPLACE */
    uint64_t size_before; /* for a folder, both are the sums of its files */
    uint64_t size_after;
    uint64_t file_count; /* of a folder */
    bool is_folder;      /* the output is one */
} Result;

/* The earlier result, which may be NULL, passes on its output, its path and its figures. */
Result *result_new(ItemState state, const Result *earlier);
