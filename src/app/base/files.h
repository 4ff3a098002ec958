/* GTK names a file by a GFile, which may be remote, and libhuf by a path. These functions go from
 * the first to the second, and allow for a sandbox. */
#pragma once

#include "base/problem.h"

#include <gio/gio.h>
#include <stdbool.h>

/* Returns the file's name without its folder, made safe to show. */
char *file_display_name(GFile *file);

/* Returns the path of an ordinary local file, or else NULL with *problem set. This may
 * wait on the disk. A file that is missing still gets its path: opening it names the cause. */
char *file_source_path(GFile *file, Problem **problem);

/* For a remote file, returns the ordinary one that GVfs shows for it; for any other, the same file.
 * The caller releases it. */
GFile *file_by_local_path(GFile *file);

/* Says whether Ramure is running as a Flatpak. Only the first call looks at the disk. */
bool is_sandboxed(void);

/* Says whether a file written beside this one would seem to be saved, and then vanish. That is so
 * for a file that the desktop lends to a sandbox without its folder. This waits on the disk. */
bool file_folder_is_virtual(const char *path);

/* Writes a file whole or not at all, and never onto `source_path`. That and the options may be
 * NULL. Returns NULL, or what went wrong. This waits on the disk. */
Problem *file_save(GBytes *bytes, const char *source_path, const char *path,
                   const huf_options *options);

/* Takes a sentence with a %s for the name of a file and one for that of its folder. */
char *describe_file_in_folder(const char *sentence, const char *path);

/* Writes a file in a private temporary folder, and returns its path, or NULL with *problem set. The
 * second function removes both, and frees the path. They wait on the disk. */
char *temporary_file_new(const char *name, const void *data, size_t size, Problem **problem);
void temporary_file_remove(char *path);
