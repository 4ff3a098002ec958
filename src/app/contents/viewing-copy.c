#include "app/contents/viewing-copy.h"

#include "app/archive/removal.h"
#include "app/contents/file-kind.h"
#include "huf/huf-internal.h"
#include "study/convert/conversion.h"

#include <errno.h>
#include <glib.h>
#include <stdio.h>

#define SECONDS_KEPT (24 * 60 * 60)

/* The cache, unlike /tmp, is also seen from outside a sandbox. */
static char *folder_of_copies(void)
{
    return g_build_filename(g_get_user_cache_dir(), "ramure", "opened", NULL);
}

static huf_status copy_bytes(void *options, const huf_source *source, const huf_sink *sink,
                             huf_report *report)
{
    *report = (huf_report)HUF_REPORT_INIT;
    return huf_copy(source, sink, options, report);
}

static Problem *write_contents(const Source *source, const char *path, const huf_options *options)
{
    Decoding result = {.report = HUF_REPORT_INIT};

    if (source->kind == SOURCE_HUF)
        result = decode_file(source->path, path, source->from, options);
    else
        result.status = huf_convert_file(source->path, path, copy_bytes, (void *)options, options,
                                         &result.report);
    return result.status < 0 ? decoding_problem(&result, file_name_of(source->path), path) : NULL;
}

/* The name is chosen from the copy's own bytes, since the source may have changed meanwhile. */
static char *make_copy(const Source *source, const char *folder, const huf_options *options,
                       Problem **problem)
{
    g_autofree char *unnamed = g_build_filename(folder, ".contents", NULL);

    *problem = write_contents(source, unnamed, options);
    if (*problem)
        return NULL;

    AUTO_BYTES start = read_start(unnamed, START_SIZE, options);
    g_autofree char *name = name_to_open_by(source->name, start);
    g_autofree char *path = name ? g_build_filename(folder, name, NULL) : NULL;

    if (path && (chmod(unnamed, S_IRUSR) != 0 || rename(unnamed, path) != 0))
        *problem = problem_from_write_error(errno, path);
    else if (!path || !is_safe_to_open(path))
        *problem = problem_new(PROBLEM_NOT_SAFE_TO_OPEN, .file = source->name);
    return *problem ? NULL : g_steal_pointer(&path);
}

char *prepare_for_viewing(const Source *source, const huf_options *options, Problem **problem)
{
    if (source->kind == SOURCE_FILE) {
        AUTO_BYTES start = read_start(source->path, START_SIZE, options);
        g_autofree char *name = name_to_open_by(source->name, start);

        if (g_file_test(source->path, G_FILE_TEST_IS_DIR) ||
            (g_strcmp0(name, file_name_of(source->path)) == 0 && is_safe_to_open(source->path)))
            return g_strdup(source->path);
        if (!name && start.size > 0) {
            *problem = problem_new(PROBLEM_NOT_SAFE_TO_OPEN, .file = source->name);
            return NULL;
        }
    }

    g_autofree char *copies = folder_of_copies();
    g_autofree char *folder = g_build_filename(copies, "XXXXXX", NULL);
    if (g_mkdir_with_parents(copies, S_IRWXU) != 0 || !g_mkdtemp(folder)) {
        *problem = problem_from_write_error(errno, copies);
        return NULL;
    }

    char *path = make_copy(source, folder, options, problem);
    if (!path)
        remove_with_contents(folder);
    return path;
}

void remove_old_viewing_copies(void)
{
    g_autofree char *copies = folder_of_copies();
    g_autoptr(GDir) listing = g_dir_open(copies, 0, NULL);

    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *folder = g_build_filename(copies, name, NULL);
        struct stat info;

        if (lstat(folder, &info) == 0 && difftime(time(NULL), info.st_mtime) > SECONDS_KEPT)
            remove_with_contents(folder);
    }
}
