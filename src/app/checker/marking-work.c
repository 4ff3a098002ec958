#include "app/checker/marking-work.h"

#include "app/base/files.h"
#include "study/marking/originals.h"

static void clear_work(void *value)
{
    MarkingWork *work = value;

    g_ptr_array_unref(work->files);
    g_clear_object(&work->original);
    g_free(work->original_text);
    unref_in_background(work->marks);
}

MarkingWork *marking_work_new(GPtrArray *files, GFile *original, const char *original_text,
                              WorkDepth depth)
{
    MarkingWork *work = shared_new(sizeof *work, clear_work);

    *work = (MarkingWork){g_ptr_array_ref(files), original ? g_object_ref(original) : NULL,
                          g_strdup(original_text), .depth = depth};
    return work;
}

static char *path_to_read(GFile *file, Problem **problem)
{
    g_autofree char *path = g_file_get_path(file);

    return is_folder(path) ? g_steal_pointer(&path) : file_source_path(file, problem);
}

static void add_unreachable(Marks *marks, GFile *file)
{
    AUTO_PROBLEM *problem = NULL;
    g_autofree char *path = path_to_read(file, &problem);
    g_autofree char *name = file_display_name(file);

    if (problem)
        marks_add(marks, name)->finding = finding_of_problem(problem);
}

void marking_work_run(gpointer data, const huf_options *options)
{
    MarkingWork *work = data;
    gint64 start = g_get_monotonic_time();
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    Problem *problem = NULL;
    g_autofree char *original = work->original ? path_to_read(work->original, &problem) : NULL;

    for (guint i = 0; i < work->files->len; i++) {
        AUTO_PROBLEM *told_below = NULL;
        char *path = path_to_read(work->files->pdata[i], &told_below);

        if (path)
            g_ptr_array_add(paths, path);
    }

    MarkingRequest request = {(const char *const *)paths->pdata,
                              paths->len,
                              true,
                              NULL,
                              original              ? AGAINST_PATH
                              : work->original_text ? AGAINST_TEXT
                                                    : AGAINST_NEIGHBOURS,
                              original ? original : work->original_text};
    work->marks = problem ? marks_new() : marks_list(&request, options);
    if (problem)
        work->marks->problem = problem;
    for (guint i = 0; i < work->files->len && paths->len < work->files->len; i++)
        add_unreachable(work->marks, work->files->pdata[i]);
    if (work->depth == WORK_CHECKS)
        marks_check(work->marks, &request, options);
    work->microseconds = g_get_monotonic_time() - start;
}
