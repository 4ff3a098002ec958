/* A tree list holds what a walk through a gzip, ZIP, PNG or JPEG file found. A session keeps it
 * while that file is unchanged, so that choosing a tree need not read the file again. It never
 * changes, so any thread may hold a reference. */
#pragma once

#include "app/base/file-version.h"
#include "sources/source.h"

typedef struct {
    ForeignFile *file;
    FileVersion *version;
} TreeList;

/* Says from its first bytes whether a source is such a file. This waits on the disk. */
bool source_has_trees(const Source *source, const huf_options *options);

/* Walks the source's file, which has this version. Returns NULL with *problem set, after an error
 * or a cancel. */
TreeList *tree_list_read(const Source *source, FileVersion *version, const huf_options *options,
                         Problem **problem);

/* Does what source_analyse() does, for a source that is one of the list's trees. */
Analysis *tree_list_analyse(const TreeList *list, const Source *source, const huf_options *options,
                            Problem **problem);

/* Makes *slot hold a reference to `list`, which may be NULL. */
void tree_list_set(TreeList **slot, TreeList *list);
