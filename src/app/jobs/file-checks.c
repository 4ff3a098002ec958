#include "app/jobs/file-checks.h"

#include "app/base/files.h"
#include "app/jobs/job-list.h"

static void clear_checks(void *value)
{
    FileChecks *work = value;

    g_ptr_array_unref(work->files);
    g_clear_object(&work->original);
    g_free(work->original_text);
    g_ptr_array_unref(work->results);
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

static Problem *load_original(const FileChecks *work, const huf_options *options, Bytes *original)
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
    if (ramure_job_get_facts(job)->problem)
        return finding_of_problem(ramure_job_get_facts(job)->problem);

    AUTO_PROBLEM *problem = NULL;
    g_autofree char *path = file_source_path(ramure_job_get_facts(job)->source, &problem);
    return path ? check_file(path, NULL, original, options) : finding_of_problem(problem);
}

static void check_all(gpointer data, const huf_options *options)
{
    const FileChecks *work = data;
    GPtrArray *checks = work->results;
    bool has_original = work->original || work->original_text;
    AUTO_BYTES original = {0};
    AUTO_PROBLEM *problem = has_original ? load_original(work, options, &original) : NULL;

    if (problem) {
        add_check(checks, work->original, finding_of_problem(problem));
    } else {
        g_autoptr(GPtrArray) jobs =
            job_list_new(work->files, (Conversion){.direction = DECOMPRESS}, options);

        for (guint i = 0; i < jobs->len && !work_is_cancelled(options); i++)
            add_check(checks, ramure_job_get_facts(jobs->pdata[i])->source,
                      check_listed(jobs->pdata[i], has_original ? &original : NULL, options));
    }
}

void check_files(GPtrArray *files, GFile *original, const char *original_text,
                 RamureProgress *progress, TaskDone done, gpointer owner)
{
    FileChecks *work = shared_new(sizeof *work, clear_checks);

    *work = (FileChecks){g_ptr_array_ref(files), original ? g_object_ref(original) : NULL,
                         g_strdup(original_text), g_ptr_array_new_with_free_func(free_check)};
    task_start((Task){work, check_all, progress, done, owner, NULL});
}
