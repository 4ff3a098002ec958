/* This module lists a folder of originals, and finds among them the one that a compressed file is
 * named after. */
#pragma once

#include "study/marking/marks.h"

typedef struct {
    char **paths;
    char **names; /* each path from inside the folder, with its accents composed */
    size_t count;
} Originals;

/* Hidden and compressed files are no originals, and nor is anything in a folder that is being
 * checked. Returns NULL, or why there is none. Clear the list either way. */
Problem *originals_list(Originals *originals, const MarkingRequest *request,
                        const huf_options *options);
void originals_clear(Originals *originals);

/* Returns how many originals suit a file's name best, and sets *index to one of them. notes.txt.HUF
 * is for notes.txt. Failing that, the case of the letters may differ, or notes.HUF will do. */
size_t originals_match(const Originals *originals, const char *path, size_t *index);

/* Returns what follows a folder in a path that starts with it. */
const char *path_inside(const char *folder, const char *path);

/* Says whether both paths lead to one folder. */
bool is_same_folder(const char *first, const char *second);
bool is_folder(const char *path);
