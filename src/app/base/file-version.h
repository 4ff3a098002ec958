/* A version is what the disk said of a file at one moment. If two versions differ, the file was
 * written, replaced or removed in between. It is a shared value. */
#pragma once

#include "app/base/task.h"

#include <sys/stat.h>

typedef struct {
    GFile *file;
    bool exists;
    struct stat info; /* zeroed unless it exists */
} FileVersion;

/* The second fills in what the first makes. It waits on the disk, and can be the work of a task. */
FileVersion *file_version_new(GFile *file);
void file_version_read(gpointer data, const huf_options *options);

bool file_version_equal(const FileVersion *first, const FileVersion *second);
