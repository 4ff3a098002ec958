#include "app/base/files.h"

#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "huf/huf-internal.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

char *file_display_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *uri = g_file_get_uri(file);

    return utf8_printable(name && !g_str_equal(name, "/") ? name : uri);
}

char *file_source_path(GFile *file, Problem **problem)
{
    g_autofree char *path = g_file_get_path(file);
    g_autofree char *name = file_display_name(file);
    struct stat info;

    if (!path) {
        *problem = problem_new(PROBLEM_FILE_NOT_LOCAL, .file = name);
        return NULL;
    }

    /* A pipe gives its bytes once, and a device may never end. */
    if (stat(path, &info) == 0 && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode)) {
        *problem = problem_new(PROBLEM_FILE_NOT_ORDINARY, .file = name);
        return NULL;
    }
    return g_steal_pointer(&path);
}

GFile *file_by_local_path(GFile *file)
{
    const char *path = g_file_peek_path(file);
    return path ? g_vfs_get_file_for_path(g_vfs_get_local(), path) : g_object_ref(file);
}

bool is_sandboxed(void)
{
    static gsize answer; /* 0 until it is known */

    if (g_once_init_enter(&answer))
        g_once_init_leave(&answer, g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS) ? 'y' : 'n');
    return answer == 'y';
}

/* The document portal shows each lent file alone, as …/doc/ID/name. */
static bool is_portal_folder(const char *folder)
{
    g_autofree char *parent = g_path_get_dirname(folder);
    g_autofree char *portal = g_build_filename(g_get_user_runtime_dir(), "doc", NULL);
    return g_str_equal(parent, portal) ||
           g_regex_match_simple("^/run/(user/[0-9]+|flatpak)/doc$", parent, 0, 0);
}

/* Flatpak makes up the folders that lead to a granted file, in the memory that holds its root. */
static bool is_sandbox_folder(const char *folder)
{
    struct stat root;
    struct stat info;
    return is_sandboxed() && stat("/", &root) == 0 && stat(folder, &info) == 0 &&
           info.st_dev == root.st_dev;
}

bool file_folder_is_virtual(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    return is_portal_folder(folder) || is_sandbox_folder(folder);
}

Problem *file_save(GBytes *bytes, const char *source_path, const char *path,
                   const huf_options *options)
{
    huf_report report = HUF_REPORT_INIT;
    huf_status status = huf_save(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                 source_path, path, options, &report);

    return problem_from_status(status, &report, source_path, path);
}

char *describe_file_in_folder(const char *sentence, const char *path)
{
    g_autofree char *whole_path = g_canonicalize_filename(path, NULL);
    g_autofree char *name = g_path_get_basename(whole_path);
    g_autofree char *folder = g_path_get_dirname(whole_path);
    g_autofree char *folder_name = g_path_get_basename(folder);
    AUTO_FREE char *quoted_name = quote_name(name);
    AUTO_FREE char *quoted_folder = quote_name(folder_name);

    return format_unchecked(sentence, quoted_name, quoted_folder);
}

void temporary_file_remove(char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    remove(path);
    remove(folder);
    g_free(path);
}

static bool write_bytes(const char *path, const void *data, size_t size)
{
    FILE *file = fopen(path, "we");
    bool is_written = file && (size == 0 || fwrite(data, 1, size, file) == size);

    return file && fclose(file) == 0 && is_written;
}

char *temporary_file_new(const char *name, const void *data, size_t size, Problem **problem)
{
    g_autofree char *folder = g_build_filename(g_get_tmp_dir(), "ramure-XXXXXX", NULL);
    char *path = g_mkdtemp(folder) ? g_build_filename(folder, name, NULL) : NULL;

    if (path && write_bytes(path, data, size))
        return path;
    *problem = problem_from_write_error(errno, folder);
    g_clear_pointer(&path, temporary_file_remove);
    return NULL;
}
