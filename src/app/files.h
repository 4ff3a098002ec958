/* Between GIO's files and the paths that the library takes. */
#pragma once

#include <gio/gio.h>

/* The file's name without its folder, safe to show. */
char *file_display_name(GFile *file);

/* The path of an ordinary local file, or NULL and a sentence that says why it is none. This may
 * wait on the disk. A file that is missing still gets its path: opening it names the cause. */
char *file_source_path(GFile *file, char **problem);
