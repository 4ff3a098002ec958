/* A drop is some files that were dragged, pasted or chosen, sorted by what can be done with them.
 */
#pragma once

#include "app/base/task.h"
#include "app/jobs/plan.h"

/* Each file gets a window, so "Look Inside" is offered for a few only. */
#define MAX_FILES_TO_OPEN 8

typedef enum {
    ZONE_LOOK,
    ZONE_COMPRESS,
    ZONE_DECOMPRESS,
    ZONE_COMPRESS_EACH, /* a strip at the foot of ZONE_COMPRESS, which shows for a folder only */
    ZONES,
} Zone;

/* Counting what is in the folders may take long, so a drop is first sorted without. */
typedef enum {
    DROP_SORTED,
    DROP_COUNTED,
} DropDepth;

/* This is a shared value. */
typedef struct {
    GPtrArray *all;
    GPtrArray *files[ZONES];    /* the GFiles that each zone would take; it may take none */
    GPtrArray *left_out[ZONES]; /* those that it would leave out, as not for it */
    GPtrArray *folders;

    DropDepth depth;
    uint64_t files_in_folders;
    uint64_t compressed_in_folders;
} Drop;

/* Sorts an array of GFile in a task, since only the disk can tell a folder from a file. */
void drop_sort(GPtrArray *files, DropDepth depth, RamureProgress *progress, TaskDone done,
               gpointer owner);

bool drop_is_of(const Drop *drop, const GPtrArray *files);

/* Says what the zone would do with the drop, or why it would do nothing. */
char *drop_describe(const Drop *drop, Zone zone, Naming naming);

/* Returns the operation of any zone but ZONE_LOOK. */
Operation zone_operation(Zone zone);
