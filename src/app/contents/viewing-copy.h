/* A viewing copy is what Open It hands to another application: a read-only file in Ramure's cache,
 * under a name that is safe to open. Both functions wait on the disk. */
#pragma once

#include "base/problem.h"
#include "sources/source.h"

/* Returns the path to open for what a source holds, or NULL with *problem set. That is the source's
 * own if it is a folder, or a plain file that is safe under the name that it has. The source's name
 * is the one that the contents should have. */
char *prepare_for_viewing(const Source *source, const huf_options *options, Problem **problem);

/* Another application may use a copy long after Ramure has closed, so each is left for a day. */
void remove_old_viewing_copies(void);
