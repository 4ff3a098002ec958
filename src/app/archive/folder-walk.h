/* A walk meets a folder and all that is below it, one entry at a time and in order of name. It
 * follows no link but the one that it may start from. Everything here waits on the disk. */
#pragma once

#include "base/problem.h"

#include <glib.h>
#include <sys/stat.h>

/* Packing and unpacking share these limits, so that Ramure unpacks whatever it packs. */
#define MAX_MEMBERS 1000000
#define MAX_FOLDER_DEPTH 256

typedef struct {
    int parent;       /* a descriptor of the folder that holds it */
    const char *name; /* to open it by, from there */
    const char *path; /* from the start of the walk: "" for that, then "/doc", "/doc/a.txt" */
    struct stat info;
} WalkEntry;

typedef struct {
    uint64_t files; /* all that is not a folder */
    uint64_t size;  /* of the ordinary files */

    /* A checksum of every name, size, mode and date. It changes when anything is written, added or
     * removed, and is NO_STAMP if the walk failed. */
    uint64_t stamp;
} FolderTotals;

#define NO_STAMP 0

typedef struct FolderWalk FolderWalk;

/* The path may also be that of a file, which is then the only entry. */
FolderWalk *folder_walk_new(const char *path);
void folder_walk_free(FolderWalk *walk);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FolderWalk, folder_walk_free)

/* Returns an entry that lasts until the next call. NULL is the end, or a failure with *problem. */
const WalkEntry *folder_walk_next(FolderWalk *walk, Problem **problem);

/* Returns the totals of the entries that have been met so far. */
FolderTotals folder_walk_get_totals(const FolderWalk *walk);

/* Returns a problem that names the current entry, as "Project/doc/a.txt". */
Problem *folder_walk_problem(const FolderWalk *walk, huf_status status, int error);

/* Walks to the end, or until it is cancelled or fails. The options may be NULL. */
FolderTotals folder_measure(const char *path, const huf_options *options);

/* Returns the sorted names in an open folder, or NULL with the cause in errno. */
GPtrArray *folder_list_names(int folder);
