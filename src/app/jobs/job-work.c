#include "app/jobs/job-work.h"

#include "app/base/files.h"
#include "base/memory.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "study/marking/wrong-name-hints.h"

#include <errno.h>

#define MAX_NAME_NUMBER 9999

/* Trying each name, rather than looking first, leaves no moment for another program to take it. */
static huf_status convert_to_free_name(JobWork *work, const char *source,
                                       const huf_options *options)
{
    g_autofree char *wanted = g_strdup(work->target);
    unsigned last = work->choice == EXISTING_KEEP_BOTH ? MAX_NAME_NUMBER : 1;
    huf_status status = HUF_ERROR_TARGET_EXISTS;

    for (unsigned n = 1; n <= last && status == HUF_ERROR_TARGET_EXISTS; n++) {
        g_free(work->target);
        work->target = n == 1 ? g_strdup(wanted) : numbered_path(wanted, n);
        work->result = convert_file(work->conversion.direction, source, work->target,
                                    work->conversion.from, options);
        status = work->result.status;
    }
    return status;
}

static bool was_denied(huf_status status, int error)
{
    return status == HUF_ERROR_WRITE && (error == EACCES || error == EPERM || error == EROFS);
}

/* Returns NULL if the source's name does not tell the original's, or if that name is taken. */
static char *find_original_path(const char *source, const char *target)
{
    g_autofree char *name = proposed_path(file_name_of(source), DECOMPRESS);
    g_autofree char *usual_name = output_path(file_name_of(source), DECOMPRESS);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    struct stat info;
    bool is_free = lstat(path, &info) != 0 && errno == ENOENT;

    return is_free && !g_str_equal(name, usual_name) ? g_steal_pointer(&path) : NULL;
}

static Problem *convert(JobWork *work, const char *source, huf_options options)
{
    if (work->is_beside_source && file_folder_is_virtual(source))
        return problem_new(PROBLEM_FOLDER_NOT_WRITABLE);
    if (!work->target)
        work->target = output_path(source, work->conversion.direction);

    /* A name that another job reads or has written is never offered for replacing. */
    AUTO_PROBLEM *conflict = batch_check_target(work->batch, source, work->target);
    if (conflict && work->target_was_chosen)
        return g_steal_pointer(&conflict);
    if (conflict)
        work->choice = EXISTING_KEEP_BOTH;

    options.method = work->conversion.method;
    options.flags = work->choice == EXISTING_REPLACE ? HUF_REPLACE : 0;

    huf_status status = convert_to_free_name(work, source, &options);
    if (work->is_beside_source && was_denied(status, work->result.report.system_error))
        return problem_new(PROBLEM_FOLDER_NOT_WRITABLE);
    if (status >= 0)
        batch_add_target(work->batch, source, work->target);
    if (status >= 0 && work->conversion.direction == DECOMPRESS && !work->target_was_chosen)
        work->original_path = find_original_path(source, work->target);

    g_autofree char *name = file_display_name(work->source);
    work->hint = describe_course(&work->result, name);
    append_sentence(&work->hint, describe_doubt(&work->result, source, name, &options));
    return decoding_problem(&work->result, name, file_name_of(work->target));
}

void job_work_run(gpointer data, const huf_options *unused)
{
    JobWork *work = data;
    g_autofree char *name = g_file_get_basename(work->source);
    g_autofree char *source = work->text ? temporary_file_new(name, work->text, &work->problem)
                                         : file_source_path(work->source, &work->problem);

    if (source)
        work->problem = convert(work, source, ramure_progress_get_options(work->progress));
    if (work->text)
        g_clear_pointer(&source, temporary_file_remove);
}

void job_work_restore_name(gpointer data, const huf_options *unused)
{
    JobWork *work = data;
    int error = huf_rename_without_replacing(work->target, work->original_path);

    if (error) {
        work->problem = problem_from_status(
            error == EEXIST ? HUF_ERROR_TARGET_EXISTS : HUF_ERROR_WRITE,
            &(huf_report){.system_error = error}, NULL, file_name_of(work->original_path));
        return;
    }
    batch_add_target(work->batch, g_file_peek_path(work->source), work->original_path);
    g_free(work->target);
    work->target = g_steal_pointer(&work->original_path);
}
