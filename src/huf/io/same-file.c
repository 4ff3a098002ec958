/* Decides whether two paths lead to one file. Inode numbers nearly always tell. But on a volume
 * that ignores letter case and makes its numbers up, such as FAT through FUSE, "a" and "A" are one
 * file with two numbers. Only one of those spellings is then listed in the folder. */
#include "huf/huf-internal.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A folder that cannot be listed has real permissions, so it is not on such a volume. */
static bool folder_lists(const char *folder, const char *name)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return true;

    const struct dirent *entry = readdir(listing);
    while (entry && strcmp(entry->d_name, name) != 0)
        entry = readdir(listing);

    bool is_listed = entry != NULL;
    closedir(listing);
    return is_listed;
}

/* Looks at each name of an absolute path that ends past its first `start` bytes. It cuts the path
 * short as it goes. */
static bool is_spelled_as_listed(char *path, size_t start)
{
    for (char *slash = NULL; strlen(path) >= start && (slash = strrchr(path, '/'));) {
        *slash = '\0';
        if (!folder_lists(*path ? path : "/", slash + 1))
            return false;
    }
    return true;
}

static bool look_alike(const struct stat *a, const struct stat *b)
{
    return a->st_size == b->st_size && a->st_mtim.tv_sec == b->st_mtim.tv_sec &&
           a->st_mtim.tv_nsec == b->st_mtim.tv_nsec;
}

bool huf_is_same_file(const huf_file *a, const huf_file *b)
{
    if (a->info.st_dev != b->info.st_dev)
        return false;
    if (a->info.st_ino == b->info.st_ino)
        return true;

    char first[PATH_MAX];
    char second[PATH_MAX];
    if (!S_ISREG(a->info.st_mode) || !S_ISREG(b->info.st_mode) || !realpath(a->path, first) ||
        !realpath(b->path, second))
        return false;

    /* Size and date stand in for the other ways in which a volume folds names, such as É for é. */
    if (strcasecmp(first, second) != 0 && !look_alike(&a->info, &b->info))
        return false;

    size_t shared = 0;
    while (first[shared] && first[shared] == second[shared])
        shared++;
    return !is_spelled_as_listed(first, shared) || !is_spelled_as_listed(second, shared);
}
