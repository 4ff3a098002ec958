/* This module finds the Huffman trees inside a gzip, ZIP, PNG or JPEG file. It reads the file once,
 * and trusts no size that the file declares. */
#pragma once

#include "sources/embedded/walk/walk.h"

/* These are the names of the formats and of the kinds of tree, for programs to read. */
extern const char *const foreign_format_names[];
extern const char *const tree_kind_names[];

/* Lists the trees. A file that is damaged still gives a result, with its faults. After any other
 * failure this returns NULL, and sets *problem. `name` is shown; NULL is standard input. */
ForeignFile *foreign_read(const huf_source *source, const char *name, WalkRequest request,
                          const huf_options *options, Problem **problem);

/* Does the same for a path, which is NULL for standard input. */
ForeignFile *foreign_read_file(const char *path, const char *name, WalkRequest request,
                               const huf_options *options, Problem **problem);

/* Accepts NULL. */
void foreign_file_free(ForeignFile *file);

/* Returns the first of the file's faults, or NULL. Damage comes before the others. */
const Problem *foreign_first_fault(const ForeignFile *file);
