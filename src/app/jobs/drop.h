/* A drop is some files that were dragged or pasted, sorted by what can be done with them. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Each file gets a window, so "Look Inside" is offered for a few only. */
#define MAX_FILES_TO_OPEN 8

typedef enum {
    ZONE_LOOK,
    ZONE_COMPRESS,
    ZONE_DECOMPRESS,
    ZONES,
} Zone;

typedef struct {
    GPtrArray *files[ZONES]; /* the GFiles that each zone would take; it may take none */
    bool has_folder;
} Drop;

void drop_free(Drop *drop);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Drop, drop_free)

/* Sorts a list of GFile on a worker thread, since only the disk can tell a folder from a file. The
 * callback runs even after a cancel, and there is then no drop. */
void drop_sort_async(GSList *files, GCancellable *cancellable, GAsyncReadyCallback callback,
                     gpointer data);
Drop *drop_sort_finish(GAsyncResult *result);
