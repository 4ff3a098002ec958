/* A version is what the disk said of a file at one moment. If two versions differ, the file was
 * written, replaced or removed in between. It never changes, so any thread may hold a reference. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef struct {
    GFile *file;
    bool exists;
    struct stat info; /* zeroed unless it exists */
} FileVersion;

/* This waits on the disk. */
FileVersion *file_version_read(GFile *file);

/* Makes *slot hold a reference to `version`, which may be NULL, as g_set_object() does. */
void file_version_set(FileVersion **slot, FileVersion *version);
void file_version_unref(FileVersion *version);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FileVersion, file_version_unref)

bool file_version_equal(const FileVersion *first, const FileVersion *second);
