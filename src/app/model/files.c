#include "app/model/files.h"

#include "study/text/utf8.h"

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
    return g_file_test("/.flatpak-info", G_FILE_TEST_EXISTS);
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

static void remove_with_folder(gpointer path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    remove(path);
    remove(folder);
    g_free(path);
}

GFile *file_new_temporary(const char *name, const char *content, GError **error)
{
    g_autofree char *folder = g_dir_make_tmp("ramure-XXXXXX", error);
    if (!folder)
        return NULL;
    char *path = g_build_filename(folder, name, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_object_set_data_full(G_OBJECT(file), "temporary", path, remove_with_folder);
    return g_file_set_contents(path, content, -1, error) ? g_steal_pointer(&file) : NULL;
}
