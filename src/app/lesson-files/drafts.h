/* A draft is a lesson that Ramure saves by itself, in its own folder, so that typed work outlasts a
 * window and a crash. Each of these returns at once, and they take effect in the order of the
 * calls. Call them on the main thread. */
#pragma once

#include "app/base/task.h"
#include "app/model/setup.h"

#define MAX_DRAFTS 30

/* These write and remove the draft of a storage, and set its state. */
void draft_write(const Setup *setup);
void draft_remove(Storage *storage);

/* Returns the name of a draft's file, or NULL for any other file. */
char *draft_name_of(GFile *file);

/* A draft that a window is working on is neither listed nor removed with the others. */
void draft_set_open(const char *name, bool is_open);

/* Removes the drafts that are older than this many days, which is -1 for no limit. */
void drafts_forget(int days_kept);

/* This is a shared value. Both arrays are of strings, newest first. */
typedef struct {
    GPtrArray *uris;
    GPtrArray *titles; /* the name of each source, or the start of its text */
} Drafts;

/* done() is given the Drafts. */
void drafts_list(RamureProgress *progress, TaskDone done, gpointer owner);
