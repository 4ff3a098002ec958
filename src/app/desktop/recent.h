/* The files that Ramure opened lately. They are kept in the desktop's own list, under its privacy
 * settings. Each of these returns at once, and they take effect in the order of the calls. */
#pragma once

#include "app/base/task.h"

/* Returns for how many days the desktop keeps recent files. That may be 0, or -1 for no limit. */
int recent_days_kept(void);

void recent_add(GFile *file);
void recent_clear(void);

typedef struct {
    GFile *added; /* or NULL */
    int days_kept;
    GStrv uris; /* newest first */
} RecentFiles;

/* done() is given the RecentFiles. */
void recent_read(RamureProgress *progress, TaskDone done, gpointer owner);
