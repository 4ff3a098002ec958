/* Checks a list of .HUF files in a task, as `huf check` does, for the checking window. */
#pragma once

#include "app/base/task.h"
#include "study/marking/check.h"

typedef struct {
    GFile *file; /* NULL if the finding is about an original that was typed */
    Finding finding;
} FileCheck;

typedef struct {
    GPtrArray *files; /* of GFile, folders among them */
    GFile *original;  /* either of these two, or neither */
    char *original_text;
    GPtrArray *results; /* a FileCheck for each file, or one for an original that cannot be read */
} FileChecks;

/* The list must not change afterwards. done() is given the FileChecks. */
void check_files(GPtrArray *files, GFile *original, const char *original_text,
                 RamureProgress *progress, TaskDone done, gpointer owner);
