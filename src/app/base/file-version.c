#include "app/base/file-version.h"

static void clear(gpointer version)
{
    g_object_unref(((FileVersion *)version)->file);
}

FileVersion *file_version_new(GFile *file)
{
    FileVersion *version = shared_new(sizeof *version, clear);

    version->file = g_object_ref(file);
    return version;
}

void file_version_read(gpointer data, const huf_options *options)
{
    FileVersion *version = data;
    g_autofree char *path = g_file_get_path(version->file);
    struct stat info;

    version->exists = path && stat(path, &info) == 0;
    if (version->exists)
        version->info = info;
}

static bool is_same_time(struct timespec first, struct timespec second)
{
    return first.tv_sec == second.tv_sec && first.tv_nsec == second.tv_nsec;
}

/* A program may set the time of modification back, but not that of the change of status. */
bool file_version_equal(const FileVersion *first, const FileVersion *second)
{
    return first->exists == second->exists && first->info.st_size == second->info.st_size &&
           is_same_time(first->info.st_mtim, second->info.st_mtim) &&
           is_same_time(first->info.st_ctim, second->info.st_ctim);
}
