#include "app/lesson-files/drafts.h"

#include "app/lesson-files/lesson-file.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

#define SECONDS_IN_A_DAY (24.0 * 60 * 60)

/* The names of the drafts that are open, once for each window. */
static GPtrArray *open_names;

static char *folder_of_drafts(void)
{
    return g_build_filename(g_get_user_state_dir(), "ramure", "drafts", NULL);
}

char *draft_name_of(GFile *file)
{
    g_autofree char *path = folder_of_drafts();
    g_autoptr(GFile) folder = g_file_new_for_path(path);

    return g_file_has_parent(file, folder) ? g_file_get_basename(file) : NULL;
}

void draft_set_open(const char *name, bool is_open)
{
    guint index = 0;

    open_names = open_names ? open_names : g_ptr_array_new_with_free_func(g_free);
    if (is_open)
        g_ptr_array_add(open_names, g_strdup(name));
    else if (g_ptr_array_find_with_equal_func(open_names, name, g_str_equal, &index))
        g_ptr_array_remove_index(open_names, index);
}

/* Each kind of work uses some of these fields. */
typedef struct {
    Drafts drafts;
    GApplication *application;
    char *folder;
    GStrv open_names;
    int days_kept;
    Setup setup;
    char *name;
    Problem *problem;
} Work;

static void clear_work(void *value)
{
    Work *work = value;

    if (work->application)
        g_application_release(work->application);
    g_ptr_array_unref(work->drafts.uris);
    g_ptr_array_unref(work->drafts.titles);
    g_free(work->folder);
    g_strfreev(work->open_names);
    setup_clear(&work->setup);
    g_free(work->name);
    problem_free(work->problem);
}

/* The last window may close before its draft is written. */
static Work *work_new(void)
{
    Work *work = shared_new(sizeof *work, clear_work);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    for (guint i = 0; open_names && i < open_names->len; i++)
        g_strv_builder_add(names, open_names->pdata[i]);
    *work = (Work){{g_ptr_array_new_with_free_func(g_free), g_ptr_array_new_with_free_func(g_free)},
                   g_application_get_default(),
                   folder_of_drafts(),
                   .open_names = g_strv_builder_end(names)};
    if (work->application)
        g_application_hold(work->application);
    return work;
}

static void start(Task task)
{
    static Worker *worker;

    task.worker = worker = worker ? worker : worker_new();
    task_start(task);
}

/* ---- Writing --------------------------------------------------------------------------------- */

static void write_draft(gpointer data, const huf_options *options)
{
    Work *work = data;
    g_autofree char *path = g_build_filename(work->folder, work->name, NULL);

    work->problem = g_mkdir_with_parents(work->folder, S_IRWXU) == 0
                        ? lesson_save(&work->setup, path, options)
                        : problem_from_write_error(errno, work->folder);
}

/* What is too large for a draft is too large to be saved by the user as well. */
static void on_written(gpointer unused, gpointer data)
{
    const Work *work = data;
    bool has_failed = work->problem && work->problem->code == PROBLEM_STATUS;

    if (work->setup.storage->draft_state != DRAFT_NONE)
        work->setup.storage->draft_state = has_failed ? DRAFT_FAILED : DRAFT_KEPT;
}

void draft_write(const Setup *setup)
{
    Work *work = work_new();

    setup_assign(&work->setup, setup);
    work->name = g_strdup(setup->storage->draft_name);
    if (setup->storage->draft_state == DRAFT_NONE)
        setup->storage->draft_state = DRAFT_KEPT;
    start((Task){work, write_draft, .done = on_written});
}

static void remove_draft(gpointer data, const huf_options *options)
{
    const Work *work = data;
    g_autofree char *path = g_build_filename(work->folder, work->name, NULL);

    remove(path);
}

void draft_remove(Storage *storage)
{
    if (storage->draft_state == DRAFT_NONE)
        return;

    Work *work = work_new();
    work->name = g_strdup(storage->draft_name);
    storage->draft_state = DRAFT_NONE;
    start((Task){work, .run = remove_draft});
}

/* ---- Listing --------------------------------------------------------------------------------- */

typedef struct {
    char *path;
    struct timespec time;
} Found;

static void clear_found(gpointer found)
{
    g_free(((Found *)found)->path);
}

static int newest_first(gconstpointer first, gconstpointer second)
{
    struct timespec a = ((const Found *)first)->time;
    struct timespec b = ((const Found *)second)->time;

    return a.tv_sec != b.tv_sec ? (a.tv_sec < b.tv_sec) - (a.tv_sec > b.tv_sec)
                                : (a.tv_nsec < b.tv_nsec) - (a.tv_nsec > b.tv_nsec);
}

static GArray *find_drafts(const Work *work)
{
    g_autoptr(GDir) listing = g_dir_open(work->folder, 0, NULL);
    GArray *drafts = g_array_new(FALSE, FALSE, sizeof(Found));

    g_array_set_clear_func(drafts, clear_found);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(work->folder, name, NULL);
        struct stat info;

        if (has_lesson_extension(name) && lstat(path, &info) == 0 && S_ISREG(info.st_mode) &&
            !g_strv_contains((const char *const *)work->open_names, name))
            g_array_append_vals(drafts, &(Found){g_steal_pointer(&path), info.st_mtim}, 1);
    }
    g_array_sort(drafts, newest_first);
    return drafts;
}

static void remove_old_drafts(gpointer data, const huf_options *options)
{
    const Work *work = data;
    g_autoptr(GArray) drafts = find_drafts(work);

    for (guint i = 0; i < drafts->len; i++) {
        const Found *found = &g_array_index(drafts, Found, i);
        double days = difftime(time(NULL), found->time.tv_sec) / SECONDS_IN_A_DAY;

        if (i >= MAX_DRAFTS || work->days_kept == 0 ||
            (work->days_kept > 0 && days > work->days_kept))
            remove(found->path);
    }
}

void drafts_forget(int days_kept)
{
    Work *work = work_new();

    work->days_kept = days_kept;
    start((Task){work, .run = remove_old_drafts});
}

static void list_drafts(gpointer data, const huf_options *options)
{
    Work *work = data;
    g_autoptr(GArray) drafts = find_drafts(work);

    for (guint i = 0; i < drafts->len; i++) {
        const char *path = g_array_index(drafts, Found, i).path;
        AUTO_PROBLEM *problem = NULL;
        g_autoptr(GBytes) lesson = lesson_file_read(path, path, options, &problem);
        g_autoptr(GBytes) content =
            lesson ? lesson_read(g_bytes_get_data(lesson, NULL), g_bytes_get_size(lesson), path,
                                 NULL, &work->setup, &problem)
                   : NULL;

        if (content) {
            g_ptr_array_add(work->drafts.uris, g_filename_to_uri(path, NULL, NULL));
            g_ptr_array_add(work->drafts.titles, setup_title(&work->setup));
        }
    }
}

void drafts_list(RamureProgress *progress, TaskDone done, gpointer owner)
{
    start((Task){work_new(), list_drafts, progress, done, owner, NULL});
}
