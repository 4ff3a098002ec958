/* A drop is some files that were dragged or pasted, sorted by what can be done with them. */
#pragma once

#include "app/base/task.h"

#include <stdbool.h>

/* Each file gets a window, so "Look Inside" is offered for a few only. */
#define MAX_FILES_TO_OPEN 8

typedef enum {
    ZONE_LOOK,
    ZONE_COMPRESS,
    ZONE_DECOMPRESS,
    ZONES,
} Zone;

/* This is a shared value. */
typedef struct {
    GPtrArray *files[ZONES]; /* the GFiles that each zone would take; it may take none */
    bool has_folder;
    double x; /* where it fell in the window */
} Drop;

/* Sorts a list of GFile in a task, since only the disk can tell a folder from a file. */
void drop_sort(GSList *files, double x, RamureProgress *progress, TaskDone done, gpointer owner);
