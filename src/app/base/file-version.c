#include "app/base/file-version.h"

FileVersion *file_version_read(GFile *file)
{
    FileVersion *version = g_atomic_rc_box_new0(FileVersion);
    g_autofree char *path = g_file_get_path(file);
    struct stat info;

    version->file = g_object_ref(file);
    version->exists = path && stat(path, &info) == 0;
    if (version->exists)
        version->info = info;
    return version;
}

void file_version_set(FileVersion **slot, FileVersion *version)
{
    FileVersion *old = *slot;

    *slot = version ? g_atomic_rc_box_acquire(version) : NULL;
    if (old)
        file_version_unref(old);
}

static void clear(gpointer version)
{
    g_object_unref(((FileVersion *)version)->file);
}

void file_version_unref(FileVersion *version)
{
    g_atomic_rc_box_release_full(version, clear);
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
