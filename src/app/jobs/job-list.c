#include "app/jobs/job-list.h"

#include "app/base/files.h"
#include "study/convert/file-list.h"

/* The job becomes the owner of the problem, and has failed if there is one. */
static RamureJob *add_job(GPtrArray *jobs, GFile *file, Conversion conversion, Problem *problem)
{
    RamureJob *job = ramure_job_new(file, conversion);

    if (problem)
        ramure_job_fail(job, problem);
    g_ptr_array_add(jobs, job);
    return job;
}

static void add_jobs_of(GPtrArray *jobs, GFile *named, Conversion conversion, FileList *list)
{
    const char *path = g_file_peek_path(named);
    size_t first = list->count;

    /* A file that has no path will fail as a job, which says why. */
    if (!path)
        add_job(jobs, named, conversion, NULL);
    else if (!file_list_add(list, path))
        add_job(jobs, named, conversion,
                problem_new(list->direction == COMPRESS ? PROBLEM_NOTHING_TO_COMPRESS
                                                        : PROBLEM_NOTHING_TO_DECOMPRESS));

    for (size_t i = first; i < list->count; i++) {
        const ListedFile *listed = &list->files[i];
        g_autoptr(GFile) file = g_strcmp0(listed->path, path) == 0
                                    ? g_object_ref(named)
                                    : g_file_new_for_path(listed->path);
        g_autofree char *name = file_display_name(file);

        ramure_job_set_size(add_job(jobs, file, conversion, listed_file_problem(listed, name)),
                            listed->size);
    }
}

GPtrArray *job_list_new(GPtrArray *files, Conversion conversion, const huf_options *options)
{
    GPtrArray *jobs = g_ptr_array_new_with_free_func(g_object_unref);
    FileList list = {.direction = conversion.direction,
                     .enters_folders = true,
                     .limit = MAX_BATCH_FILES,
                     .options = options};

    for (guint i = 0; i < files->len && !file_list_has_stopped(&list); i++)
        add_jobs_of(jobs, files->pdata[i], conversion, &list);
    file_list_clear(&list);

    if (jobs->len > MAX_BATCH_FILES) {
        g_ptr_array_set_size(jobs, 0);
        add_job(jobs, files->pdata[0], conversion,
                problem_new(PROBLEM_TOO_MANY_FILES, .limit = MAX_BATCH_FILES));
    }
    return jobs;
}
