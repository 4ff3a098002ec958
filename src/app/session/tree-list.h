/* A tree list holds what a walk through a gzip, ZIP, PNG or JPEG file found. A session keeps it
 * while that file is unchanged, so that choosing a tree need not read the file again. It is a
 * shared value. */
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

/* Does what weights_of_source() does, for a source that is one of the list's trees. */
Weights *tree_list_weights(const TreeList *list, const Source *source, const huf_options *options,
                           Problem **problem);
