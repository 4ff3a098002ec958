/* A file set remembers files, and knows them again under other paths: through a link, by another
 * route, or in another letter case on a volume that ignores case. Its functions read the disk. */
#pragma once

#include <locale.h>
#include <stdbool.h>

/* An empty set is all zeros. */
typedef struct {
    void *tree; /* for tsearch() */
    locale_t unicode;
} FileSet;

/* Adds a file, with a note that is copied. It returns false, and adds nothing, if the set has the
 * same name in the same folder. A link is thus a member of its own. */
bool file_set_add(FileSet *set, const char *path, const char *note);

/* Returns the note of a member that is the file at this path, or NULL. A terminal or a socket is
 * never found, since writing to it replaces nothing. */
const char *file_set_find(FileSet *set, const char *path);

void file_set_clear(FileSet *set);
