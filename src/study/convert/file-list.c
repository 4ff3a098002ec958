#include "study/convert/file-list.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "base/problem.h"
#include "sources/courses/course.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* This starts the name of an output that libhuf is still writing. */
#define TEMPORARY_PREFIX ".huf-"

bool file_list_has_stopped(const FileList *list)
{
    return (list->limit > 0 && list->count > list->limit) || work_is_cancelled(list->options);
}

static void append(FileList *list, const char *path, ListedFile file)
{
    if (path && !list->keeps_repeats && !file_set_add(&list->seen, path, ""))
        return;

    file.path = copy_string_or_null(path);
    list->files = grow_array(list->files, &list->capacity, list->count + 1, sizeof *list->files);
    list->files[list->count++] = file;
}

static bool is_passed_over(const FileList *list, const char *name)
{
    if (!list->takes_hidden_files)
        return name[0] == '.';
    return strcmp(name, ".") == 0 || strcmp(name, "..") == 0 ||
           strncmp(name, TEMPORARY_PREFIX, strlen(TEMPORARY_PREFIX)) == 0;
}

static bool suits_direction(const FileList *list, const char *name)
{
    return list->direction == DECOMPRESS ? has_compressed_extension(name)
                                         : !has_huf_extension(name);
}

char *path_in_folder(const char *folder, const char *name)
{
    return format("%s%s%s", folder, *file_name_of(folder) ? "/" : "", name);
}

static bool add_folder(FileList *list, const char *folder);

/* A link is neither followed nor taken, so that the walk stays inside the folder, and ends. Like
 * add_folder(), this returns whether it found anything, even a file that is listed already. */
static bool add_entry(FileList *list, const char *folder, const char *name)
{
    AUTO_FREE char *path = path_in_folder(folder, name);
    struct stat info;

    if (lstat(path, &info) != 0)
        append(list, path, (ListedFile){.error = errno});
    else if (S_ISDIR(info.st_mode))
        return add_folder(list, path);
    else if (S_ISREG(info.st_mode) && suits_direction(list, name))
        append(list, path, (ListedFile){.size = (uint64_t)info.st_size});
    else
        return false;
    return true;
}

static bool add_folder(FileList *list, const char *folder)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, NULL, alphasort);
    bool has_found = count < 0;

    if (count < 0)
        append(list, folder, (ListedFile){.error = errno});
    for (int i = 0; i < count; i++) {
        if (!is_passed_over(list, entries[i]->d_name) && !file_list_has_stopped(list))
            has_found |= add_entry(list, folder, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    return has_found;
}

bool file_list_add(FileList *list, const char *path)
{
    struct stat info = {0};
    int error = path && stat(path, &info) != 0 ? errno : 0;

    if (!error && S_ISDIR(info.st_mode) && list->enters_folders)
        return add_folder(list, path);
    append(list, path, (ListedFile){.size = (uint64_t)info.st_size, .error = error});
    return true;
}

Problem *listed_file_problem(const ListedFile *file, const char *name)
{
    return problem_from_status(file->error ? HUF_ERROR_READ : HUF_OK,
                               &(huf_report){.system_error = file->error}, name, NULL);
}

void file_list_clear(FileList *list)
{
    for (size_t i = 0; i < list->count; i++)
        free(list->files[i].path);
    free(list->files);
    file_set_clear(&list->seen);
}
