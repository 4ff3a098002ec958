#include "app/lesson-files/lesson-file.h"

#include "app/archive/removal.h"
#include "app/base/files.h"
#include "base/i18n.h"
#include "study/convert/conversion.h"

#include <limits.h>

static GBytes *read_whole(const char *path, const char *name, size_t limit, ProblemCode too_large,
                          const huf_options *options, Problem **problem)
{
    AUTO_BYTES bytes = {0};

    *problem = source_read_all(&(Source){SOURCE_FILE, path, name, .block = 1}, limit, too_large,
                               options, &bytes);
    return *problem ? NULL : g_bytes_new(bytes.data, bytes.size);
}

static GBytes *read_content(const Setup *setup, const char *name, const huf_options *options,
                            Problem **problem)
{
    const char *text = setup->file ? NULL : setup->source.text;
    g_autofree char *path =
        setup->file ? file_source_path(setup->file, problem) : g_strdup(setup->source.path);

    if (text && strlen(text) > MAX_LESSON_SOURCE)
        *problem = problem_new(PROBLEM_TEXT_TOO_LONG, .limit = MAX_TYPED_BYTES);
    if (*problem)
        return NULL;
    return text ? g_bytes_new(text, strlen(text))
                : read_whole(path, name, MAX_LESSON_SOURCE, PROBLEM_FILE_TOO_LARGE_FOR_LESSON,
                             options, problem);
}

/* A lesson has the name of its source, and nothing of the folder that it was in. */
GBytes *lesson_of_setup(const Setup *setup, const huf_options *options, Problem **problem)
{
    g_autofree char *file_name = setup->file ? file_display_name(setup->file) : NULL;
    Setup named = *setup;

    if (setup->file)
        named.source.name = file_name;
    else if (!setup->source.name && setup->source.path)
        named.source.name = file_name_of(setup->source.path);

    g_autoptr(GBytes) content = read_content(setup, named.source.name, options, problem);
    return content ? lesson_write(&named, content) : NULL;
}

Problem *lesson_save(const Setup *setup, const char *path, const huf_options *options)
{
    Problem *problem = NULL;
    g_autoptr(GBytes) lesson = lesson_of_setup(setup, options, &problem);

    return lesson ? file_save(lesson, setup->file ? g_file_peek_path(setup->file) : NULL, path,
                              options)
                  : problem;
}

GBytes *lesson_file_read(const char *path, const char *name, const huf_options *options,
                         Problem **problem)
{
    return read_whole(path, name, MAX_LESSON_FILE, PROBLEM_NOT_A_LESSON, options, problem);
}

static void remove_copy(gpointer folder)
{
    remove_without_waiting_long(folder);
    g_free(folder);
}

/* The name comes from the lesson, so it must not lead out of the private folder. */
static GFile *make_copy(const char *name, GBytes *content, Problem **problem)
{
    bool is_usable = name && !strchr(name, '/') && strlen(name) <= NAME_MAX &&
                     !g_str_equal(name, ".") && !g_str_equal(name, "..");
    g_autofree char *path =
        temporary_file_new(is_usable ? name : "source", g_bytes_get_data(content, NULL),
                           g_bytes_get_size(content), problem);

    /* The default VFS would load its modules, which a command with no window has no use for. */
    GFile *file = path ? g_vfs_get_file_for_path(g_vfs_get_local(), path) : NULL;

    if (file)
        g_object_set_data_full(G_OBJECT(file), "folder", g_path_get_dirname(path), remove_copy);
    return file;
}

Problem *lesson_open(GBytes *lesson, const char *name, GHashTable *changes, Setup *setup)
{
    Problem *problem = NULL;
    g_autoptr(GBytes) content = lesson_read(
        g_bytes_get_data(lesson, NULL), g_bytes_get_size(lesson), name, changes, setup, &problem);

    if (content && !setup->source.text) {
        setup->file = make_copy(setup->source.name, content, &problem);
        setup->is_file_a_copy = true;
    }
    return problem;
}

/* A text lends its first words, without the signs that some disks refuse in a name or that
 * hide it. */
char *propose_lesson_name(const Setup *setup)
{
    if (setup_lesson_file(setup))
        return file_display_name(setup_lesson_file(setup));

    bool has_title = setup->file || setup->source.name || setup->source.kind == SOURCE_TEXT;
    g_autofree char *title = has_title ? setup_title(setup) : g_strdup("");
    char *ending = setup->file || setup->source.name ? strrchr(title, '.') : strstr(title, "…");

    if (ending && ending > title)
        *ending = '\0';
    g_strstrip(g_strdelimit(title, "/\\:*?\"<>|", ' '));
    while (*title == '.' || *title == ' ')
        memmove(title, title + 1, strlen(title));
    /* Translators: the name that is proposed for the file of a lesson, without its ending. */
    return g_strconcat(*title ? title : _("lesson"), LESSON_EXTENSION, NULL);
}

char *describe_saved_lesson(const char *path)
{
    /* Translators: the names of a file and of its folder, in quotes. */
    return describe_file_in_folder(_("Saved as %s, in the folder %s."), path);
}
