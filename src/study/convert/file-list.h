/* Turns the files and folders that the user named into a list of files to work on. */
#pragma once

#include "base/problem.h"
#include "study/convert/conversion.h"
#include "study/convert/file-set.h"

typedef struct {
    char *path; /* NULL is standard input */
    uint64_t size;
    int error; /* an errno value, if it could not be looked at */
} ListedFile;

/* To make a list, set the first group of fields, and zero the rest. */
typedef struct {
    Direction direction; /* a folder gives its .HUF files to decompress, its others to compress */
    bool enters_folders;
    bool takes_hidden_files;
    bool keeps_repeats;         /* a file that is named twice is listed twice */
    size_t limit;               /* the listing stops once it has passed this many; 0 for none */
    const huf_options *options; /* to cancel it; may be NULL */

    ListedFile *files;
    size_t count;
    size_t capacity;
    FileSet seen;
} FileList;

/* Adds a file, or the ordinary files in a folder and below it, in alphabetical order. Links in a
 * folder stay out. Returns false if the path is a folder that has nothing to offer. */
bool file_list_add(FileList *list, const char *path);

/* Says whether the list has passed its limit, or was cancelled. */
bool file_list_has_stopped(const FileList *list);

/* Returns why the file could not be looked at, under this name, or NULL. */
Problem *listed_file_problem(const ListedFile *file, const char *name);

void file_list_clear(FileList *list);

/* Joins the two as a list does, with a slash unless the folder ends with one. */
char *path_in_folder(const char *folder, const char *name);
