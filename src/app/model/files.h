/* Between GIO's files and the paths that the library takes. */
#pragma once

#include "study/base/problem.h"

#include <gio/gio.h>
#include <stdbool.h>

/* The file's name without its folder, safe to show. */
char *file_display_name(GFile *file);

/* The path of an ordinary local file, or NULL and a sentence that says why it is none. This may
 * wait on the disk. A file that is missing still gets its path: opening it names the cause. */
char *file_source_path(GFile *file, Problem **problem);

/* A remote file as the ordinary one that GVfs shows for it. Any other file is itself. */
GFile *file_by_local_path(GFile *file);

bool is_sandboxed(void);

/* Whether a file written beside this one would seem to be saved, and then vanish. That is so for
 * a file that the desktop lends to a sandbox without its folder. This waits on the disk. */
bool file_folder_is_virtual(const char *path);

/* A file in a private temporary folder; both go when the object does. NULL on failure. */
GFile *file_new_temporary(const char *name, const char *content, GError **error);
