/* The contents of a compressed file are what its user would call the file inside. */
#pragma once

#include "app/base/task.h"
#include "app/contents/file-kind.h"
#include "code/weights.h"

/* This is a shared value. */
typedef struct {
    char *name; /* of the compressed file */
    Bytes start;
    uint64_t size;
    const FileKind *kind;
} Contents;

/* Finds out the kind in a task, from the weights of the compressed file. done() gets the Contents.
 */
void contents_guess(const char *name, const Weights *weights, RamureProgress *progress,
                    TaskDone done, gpointer owner);

/* Returns the name of the file inside: "photo.jpg" for photo.jpg.HUF. */
char *contents_name(const char *name);

/* Returns a sentence such as "“photo.jpg.HUF” holds “photo.jpg”, a JPEG picture of 5.8 kB." */
char *describe_contents(const Contents *contents);
