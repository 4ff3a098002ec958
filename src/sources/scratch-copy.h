/* A pipe can be read only once, and some work needs several passes. A scratch copy holds a source's
 * bytes in a file that has no name, so it is gone however the program ends. */
#pragma once

#include "sources/source.h"

typedef struct {
    char *path; /* opens the copy, through /proc; NULL until one is made */
    int descriptor;
} ScratchCopy;

/* Says whether opening this path again would give the same bytes. NULL is standard input. */
bool can_be_read_again(const char *path);

/* Copies what source_read() gives. Returns NULL or an error. Clear the copy either way. */
Problem *scratch_copy_make(const Source *source, const huf_options *options, ScratchCopy *copy);

/* If the source reads a pipe, this makes it read a copy instead, under the same name. */
Problem *scratch_copy_if_pipe(Source *source, const huf_options *options, ScratchCopy *copy);

void scratch_copy_clear(ScratchCopy *copy);

/* Declares a copy, to be zeroed, that is cleared when it goes out of scope. */
#define AUTO_SCRATCH_COPY __attribute__((cleanup(scratch_copy_clear))) ScratchCopy
