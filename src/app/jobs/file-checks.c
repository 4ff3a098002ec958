#include "app/jobs/file-checks.h"

#include "app/base/files.h"
#include "app/jobs/job-list.h"

/* The worker's own copy of what to check. */
typedef struct {
    GPtrArray *files;
    GFile *original;
    char *original_text;
} Work;

static void free_work(gpointer data)
{
    Work *work = data;

    g_ptr_array_unref(work->files);
    g_clear_object(&work->original);
    g_free(work->original_text);
    g_free(work);
}

static void free_check(gpointer data)
{
    FileCheck *check = data;

    g_clear_object(&check->file);
    g_free(check->finding.detail);
    g_free(check);
}

static void add_check(GPtrArray *checks, GFile *file, Finding finding)
{
    FileCheck *check = g_new(FileCheck, 1);

    *check = (FileCheck){file ? g_object_ref(file) : NULL, finding};
    g_ptr_array_add(checks, check);
}

static Problem *load_original(const Work *work, const huf_options *options, Bytes *original)
{
    Problem *problem = NULL;
    g_autofree char *path = work->original ? file_source_path(work->original, &problem) : NULL;

    return problem ? problem
                   : check_load(&(Source){.path = path, .text = work->original_text}, options,
                                original);
}

/* The jobs only serve to list the files, and are never started. */
static Finding check_listed(RamureJob *job, const Bytes *original, const huf_options *options)
{
    if (ramure_job_get_problem(job))
        return finding_of_problem(ramure_job_get_problem(job));

    AUTO_PROBLEM *problem = NULL;
    g_autofree char *path = file_source_path(ramure_job_get_source(job), &problem);
    return path ? check_file(path, COURSE_ANY, original, options) : finding_of_problem(problem);
}

static void check_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *progress)
{
    const Work *work = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
    GPtrArray *checks = g_ptr_array_new_with_free_func(free_check);
    bool has_original = work->original || work->original_text;
    AUTO_BYTES original = {0};
    AUTO_PROBLEM *problem = has_original ? load_original(work, &options, &original) : NULL;

    if (problem) {
        add_check(checks, work->original, finding_of_problem(problem));
    } else {
        g_autoptr(GPtrArray) jobs = job_list_new(work->files, DECOMPRESS, &options);

        for (guint i = 0; i < jobs->len && !work_is_cancelled(&options); i++)
            add_check(checks, ramure_job_get_source(jobs->pdata[i]),
                      check_listed(jobs->pdata[i], has_original ? &original : NULL, &options));
    }
    g_task_return_pointer(task, checks, (GDestroyNotify)g_ptr_array_unref);
}

void check_files_async(GPtrArray *files, GFile *original, const char *original_text,
                       RamureProgress *progress, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), callback, data);
    Work *work = g_new0(Work, 1);

    work->files = g_ptr_array_ref(files);
    g_set_object(&work->original, original);
    work->original_text = g_strdup(original_text);
    g_task_set_task_data(task, work, free_work);
    g_task_run_in_thread(task, check_in_thread);
}

GPtrArray *check_files_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
