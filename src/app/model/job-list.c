#include "app/model/job-list.h"

#include "app/model/files.h"

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>

typedef struct {
    GPtrArray *jobs;
    Direction direction;
    GCancellable *cancellable;
} Listing;

static bool may_go_on(const Listing *listing)
{
    return listing->jobs->len <= MAX_BATCH_FILES &&
           !g_cancellable_is_cancelled(listing->cancellable);
}

static RamureJob *add_job(const Listing *listing, GFile *file, off_t size)
{
    RamureJob *job = ramure_job_new(file, listing->direction);
    ramure_job_set_size(job, (uint64_t)size);
    g_ptr_array_add(listing->jobs, job);
    return job;
}

static void add_unreadable(const Listing *listing, GFile *file, int error)
{
    g_autofree char *name = file_display_name(file);
    Problem *problem =
        problem_from_status(HUF_ERROR_READ, &(huf_report){.system_error = error}, name, NULL);
    ramure_job_fail(add_job(listing, file, 0), problem);
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static void add_contents(const Listing *listing, GFile *folder, const char *path);

/* A link is neither followed nor taken, so that the walk stays inside the folder, and ends. */
static void add_entry(const Listing *listing, const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    struct stat info;
    if (lstat(path, &info) != 0)
        add_unreadable(listing, file, errno);
    else if (S_ISDIR(info.st_mode))
        add_contents(listing, file, path);
    else if (S_ISREG(info.st_mode) && has_huf_extension(name) == (listing->direction == DECOMPRESS))
        add_job(listing, file, info.st_size);
}

static void add_contents(const Listing *listing, GFile *folder, const char *path)
{
    struct dirent **entries = NULL;
    int count = scandir(path, &entries, is_visible, alphasort);
    if (count < 0)
        add_unreadable(listing, folder, errno);
    for (int i = 0; i < count; i++) {
        if (may_go_on(listing))
            add_entry(listing, path, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
}

static void add_folder(const Listing *listing, GFile *folder, const char *path)
{
    guint before = listing->jobs->len;
    add_contents(listing, folder, path);
    if (listing->jobs->len == before)
        ramure_job_fail(add_job(listing, folder, 0),
                        problem_new(listing->direction == COMPRESS
                                        ? PROBLEM_NOTHING_TO_COMPRESS
                                        : PROBLEM_NOTHING_TO_DECOMPRESS));
}

GPtrArray *job_list_new(GPtrArray *files, Direction direction, GCancellable *cancellable)
{
    const Listing listing = {g_ptr_array_new_with_free_func(g_object_unref), direction,
                             cancellable};
    for (guint i = 0; i < files->len && may_go_on(&listing); i++) {
        g_autofree char *path = g_file_get_path(files->pdata[i]);
        struct stat info = {0};
        /* If this fails, so will the job, and it will say why. */
        if (path && stat(path, &info) == 0 && S_ISDIR(info.st_mode))
            add_folder(&listing, files->pdata[i], path);
        else
            add_job(&listing, files->pdata[i], info.st_size);
    }
    if (listing.jobs->len > MAX_BATCH_FILES) {
        g_ptr_array_set_size(listing.jobs, 0);
        ramure_job_fail(add_job(&listing, files->pdata[0], 0),
                        problem_new(PROBLEM_TOO_MANY_FILES, .limit = MAX_BATCH_FILES));
    }
    return listing.jobs;
}
