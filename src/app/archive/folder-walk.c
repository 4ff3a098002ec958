#include "app/archive/folder-walk.h"

#include "base/cancel.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

/* This is a folder that the walk is inside. */
typedef struct {
    int descriptor;
    GPtrArray *names;
    guint next;
    size_t path_length;
} Level;

struct FolderWalk {
    char *start;
    GArray *levels;
    GString *path;
    WalkEntry entry;
    uint64_t entry_count;
    FolderTotals totals;
};

static int compare_names(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

GPtrArray *folder_list_names(int folder)
{
    int copy = fcntl(folder, F_DUPFD_CLOEXEC, 0); /* closedir() closes the one that it was given */
    DIR *listing = copy >= 0 ? fdopendir(copy) : NULL;
    if (!listing)
        return NULL;

    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const struct dirent *entry = NULL; errno = 0, (entry = readdir(listing));)
        if (!g_str_equal(entry->d_name, ".") && !g_str_equal(entry->d_name, ".."))
            g_ptr_array_add(names, g_strdup(entry->d_name));

    int error = errno;
    closedir(listing);
    g_ptr_array_sort(names, compare_names);
    if (error)
        g_clear_pointer(&names, g_ptr_array_unref);
    errno = error;
    return names;
}

static void clear_level(void *data)
{
    Level *level = data;

    close(level->descriptor);
    g_clear_pointer(&level->names, g_ptr_array_unref);
}

FolderWalk *folder_walk_new(const char *path)
{
    FolderWalk *walk = g_new0(FolderWalk, 1);

    walk->start = g_strdup(path);
    walk->levels = g_array_new(FALSE, FALSE, sizeof(Level));
    walk->path = g_string_new("");
    g_array_set_clear_func(walk->levels, clear_level);
    return walk;
}

void folder_walk_free(FolderWalk *walk)
{
    g_free(walk->start);
    g_array_unref(walk->levels);
    g_string_free(walk->path, TRUE);
    g_free(walk);
}

Problem *folder_walk_problem(const FolderWalk *walk, huf_status status, int error)
{
    g_autofree char *start = g_path_get_basename(walk->start);
    g_autofree char *name = g_strconcat(start, walk->path->str, NULL);

    return problem_from_status(status, &(huf_report){.system_error = error}, name, NULL);
}

static Problem *limit_problem(const FolderWalk *walk, ProblemCode code, uint64_t limit)
{
    g_autofree char *name = g_path_get_basename(walk->start);

    return problem_new(code, .file = name, .limit = limit);
}

static Problem *enter_folder(FolderWalk *walk)
{
    if (walk->levels->len >= MAX_FOLDER_DEPTH)
        return limit_problem(walk, PROBLEM_FOLDERS_TOO_DEEP, MAX_FOLDER_DEPTH);

    int flags = O_RDONLY | O_DIRECTORY | O_CLOEXEC | (walk->levels->len > 0 ? O_NOFOLLOW : 0);
    Level level = {openat(walk->entry.parent, walk->entry.name, flags),
                   .path_length = walk->path->len};
    if (level.descriptor < 0)
        return folder_walk_problem(walk, HUF_ERROR_READ, errno);

    level.names = folder_list_names(level.descriptor);
    g_array_append_val(walk->levels, level);
    return level.names ? NULL : folder_walk_problem(walk, HUF_ERROR_READ, errno);
}

/* An archive may be written inside the very folder that it holds. */
static bool is_own_temporary_file(const char *name)
{
    g_autofree char *prefix =
        g_str_has_prefix(name, ".huf-") ? g_strdup_printf(".huf-%x-", (unsigned)getpid()) : NULL;

    return prefix && g_str_has_prefix(name, prefix);
}

/* Returns false at the end of the walk. */
static bool go_to_next_name(FolderWalk *walk)
{
    while (walk->levels->len > 0) {
        Level *level = &g_array_index(walk->levels, Level, walk->levels->len - 1);
        const char *name =
            level->next < level->names->len ? level->names->pdata[level->next++] : NULL;

        if (!name) {
            g_array_set_size(walk->levels, walk->levels->len - 1);
        } else if (!is_own_temporary_file(name)) {
            g_string_truncate(walk->path, level->path_length);
            g_string_append(g_string_append_c(walk->path, '/'), name);
            walk->entry = (WalkEntry){level->descriptor, name, .path = walk->path->str};
            return true;
        }
    }
    return false;
}

/* A program may set the date of modification back, but not that of the change of status. A folder's
 * own dates are left out: they stay changed after a file has come and gone. */
static void add_to_totals(FolderTotals *totals, const WalkEntry *entry)
{
    const struct stat *info = &entry->info;
    const int64_t facts[] = {info->st_mode,         info->st_size,        info->st_mtim.tv_sec,
                             info->st_mtim.tv_nsec, info->st_ctim.tv_sec, info->st_ctim.tv_nsec};
    uLong crc =
        crc32((uint32_t)totals->stamp, (const Bytef *)entry->path, (uInt)strlen(entry->path) + 1);

    crc = crc32(crc, (const Bytef *)facts, S_ISDIR(info->st_mode) ? sizeof *facts : sizeof facts);
    totals->stamp = UINT64_C(1) << 32 | crc; /* which is never NO_STAMP */
    totals->files += !S_ISDIR(info->st_mode);
    totals->size += S_ISREG(info->st_mode) ? (uint64_t)info->st_size : 0;
}

const WalkEntry *folder_walk_next(FolderWalk *walk, Problem **problem)
{
    WalkEntry *entry = &walk->entry;
    bool is_start = walk->entry_count == 0;

    *problem = S_ISDIR(entry->info.st_mode) ? enter_folder(walk) : NULL;
    if (is_start)
        *entry = (WalkEntry){AT_FDCWD, walk->start, .path = ""};
    else if (*problem || !go_to_next_name(walk))
        return NULL;

    if (++walk->entry_count > MAX_MEMBERS)
        *problem = limit_problem(walk, PROBLEM_TOO_MANY_MEMBERS, MAX_MEMBERS);
    else if (fstatat(entry->parent, entry->name, &entry->info, is_start ? 0 : AT_SYMLINK_NOFOLLOW))
        *problem = folder_walk_problem(walk, HUF_ERROR_READ, errno);
    else
        add_to_totals(&walk->totals, entry);
    return *problem ? NULL : entry;
}

FolderTotals folder_walk_get_totals(const FolderWalk *walk)
{
    return walk->totals;
}

FolderTotals folder_measure(const char *path, const huf_options *options)
{
    g_autoptr(FolderWalk) walk = folder_walk_new(path);
    AUTO_PROBLEM *problem = NULL;

    while (!problem && folder_walk_next(walk, &problem))
        problem = work_is_cancelled(options) ? problem_cancelled() : NULL;
    if (problem)
        walk->totals.stamp = NO_STAMP;
    return walk->totals;
}
