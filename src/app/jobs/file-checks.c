#include "app/jobs/file-checks.h"

#include "app/base/files.h"
#include "app/jobs/listing.h"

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

/* The items only serve to list the files, and go in no job. */
static Finding check_listed(const Item *item, const Bytes *original, const huf_options *options)
{
    if (item->has_failed_listing)
        return finding_of_problem(item->result->problem);

    AUTO_PROBLEM *problem = NULL;
    g_autofree char *path = file_source_path(item->plan->source, &problem);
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
        const Plan model = {.conversion.operation = OPERATION_DECOMPRESS};
        g_autoptr(GPtrArray) items = list_items(work->files, &model, NULL, options);

        for (guint i = 0; i < items->len && !work_is_cancelled(options); i++) {
            const Item *item = items->pdata[i];

            add_check(checks, item->plan->source,
                      check_listed(item, has_original ? &original : NULL, options));
        }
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
