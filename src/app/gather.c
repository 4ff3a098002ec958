#include "app/gather.h"

#include "app/files.h"
#include "study/i18n.h"
#include "study/messages.h"
#include "study/numbers.h"

#include <errno.h>
#include <fts.h>
#include <sys/stat.h>

typedef struct {
    GPtrArray *jobs;
    Direction direction;
    GCancellable *cancellable;
} Gathering;

static bool may_go_on(const Gathering *gathering)
{
    return gathering->jobs->len <= MAX_BATCH_FILES &&
           !g_cancellable_is_cancelled(gathering->cancellable);
}

static RamureJob *add_job(const Gathering *gathering, GFile *file, off_t size)
{
    RamureJob *job = ramure_job_new(file, gathering->direction);
    ramure_job_set_size(job, (uint64_t)size);
    g_ptr_array_add(gathering->jobs, job);
    return job;
}

static void add_unreadable(const Gathering *gathering, GFile *file, int error)
{
    g_autofree char *name = file_display_name(file);
    g_autofree char *reason =
        describe_status(HUF_ERROR_READ, &(huf_report){.system_error = error}, name, NULL);
    ramure_job_refuse(add_job(gathering, file, 0), reason);
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcoll((*a)->fts_name, (*b)->fts_name);
}

static void visit(const Gathering *gathering, FTS *walk, FTSENT *entry)
{
    g_autoptr(GFile) file = g_file_new_for_path(entry->fts_path);
    if (entry->fts_level > 0 && entry->fts_name[0] == '.')
        fts_set(walk, entry, FTS_SKIP);
    else if (entry->fts_info == FTS_DNR || entry->fts_info == FTS_NS || entry->fts_info == FTS_ERR)
        add_unreadable(gathering, file, entry->fts_errno);
    else if (entry->fts_info == FTS_F &&
             has_huf_extension(entry->fts_name) == (gathering->direction == DECOMPRESS))
        add_job(gathering, file, entry->fts_statp->st_size);
}

static void add_folder(const Gathering *gathering, GFile *folder, char *path)
{
    guint before = gathering->jobs->len;
    FTS *walk =
        fts_open((char *[]){path, NULL}, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, by_name);
    if (!walk) {
        add_unreadable(gathering, folder, errno);
        return;
    }
    for (FTSENT *entry = fts_read(walk); entry && may_go_on(gathering); entry = fts_read(walk))
        visit(gathering, walk, entry);
    fts_close(walk);
    if (gathering->jobs->len == before)
        ramure_job_refuse(add_job(gathering, folder, 0),
                          gathering->direction == COMPRESS
                              ? _("This folder holds no file to compress.")
                              : _("This folder holds no .HUF file."));
}

GPtrArray *gather_jobs(GPtrArray *files, Direction direction, GCancellable *cancellable)
{
    const Gathering gathering = {g_ptr_array_new_with_free_func(g_object_unref), direction,
                                 cancellable};
    for (guint i = 0; i < files->len && may_go_on(&gathering); i++) {
        g_autofree char *path = g_file_get_path(files->pdata[i]);
        struct stat info = {0};
        /* If this fails, so will the job, and it will say why. */
        if (path && stat(path, &info) == 0 && S_ISDIR(info.st_mode))
            add_folder(&gathering, files->pdata[i], path);
        else
            add_job(&gathering, files->pdata[i], info.st_size);
    }
    if (gathering.jobs->len > MAX_BATCH_FILES) {
        g_autofree char *limit = format_count(MAX_BATCH_FILES);
        g_autofree char *reason = g_strdup_printf(
            _("Ramure takes at most %s files at a time. Nothing was written."), limit);
        g_ptr_array_set_size(gathering.jobs, 0);
        ramure_job_refuse(add_job(&gathering, files->pdata[0], 0), reason);
    }
    return gathering.jobs;
}
