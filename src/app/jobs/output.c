#include "app/jobs/output.h"

#include "app/archive/removal.h"
#include "base/shared.h"
#include "huf/huf-internal.h"
#include "study/convert/conversion.h"

#include <errno.h>
#include <unistd.h>

static void clear_output(void *value)
{
    const Output *output = value;

    g_free((char *)output->path);
    g_free((char *)output->source);
    g_free((char *)output->original_path);
}

const Output *output_copy(const Output *output)
{
    Output *copy = shared_new(sizeof *copy, clear_output);

    *copy = *output;
    copy->path = g_strdup(output->path);
    copy->source = g_strdup(output->source);
    copy->original_path = g_strdup(output->original_path);
    return copy;
}

char *output_contents_name(const Output *output)
{
    const char *name = file_name_of(output->original_path ? output->original_path : output->path);

    return g_strndup(name, strlen(name) - (g_str_has_suffix(name, ".DEC") ? strlen(".DEC") : 0));
}

static bool has_stamp(const char *path, uint64_t stamp, const huf_options *options)
{
    return stamp != NO_STAMP && folder_measure(path, options).stamp == stamp;
}

OutputFate output_find_fate(const Output *output, const huf_options *options)
{
    if (lstat(output->path, &(struct stat){0}) != 0 && errno == ENOENT)
        return OUTPUT_GONE;

    /* The output is looked at last, so that little time passes before it is removed. */
    bool has_source = !output->source || has_stamp(output->source, output->source_stamp, options);
    if (!has_stamp(output->path, output->stamp, options))
        return OUTPUT_CHANGED;
    return has_source ? OUTPUT_UNTOUCHED : OUTPUT_ONLY_COPY;
}

const Output *output_restore_name(const Output *output, Problem **problem)
{
    bool is_untouched = has_stamp(output->path, output->stamp, NULL);
    int error = huf_rename_without_replacing(output->path, output->original_path);
    Output renamed = *output;

    if (error) {
        const char *name = file_name_of(output->original_path);

        *problem = error == EEXIST ? problem_new(PROBLEM_STATUS, .status = HUF_ERROR_TARGET_EXISTS,
                                                 .target = name)
                                   : problem_from_write_error(error, name);
        return NULL;
    }

    /* A new name changes the stamp, which must not hide a change that came before. */
    renamed.path = output->original_path;
    renamed.stamp = is_untouched ? folder_measure(renamed.path, NULL).stamp : NO_STAMP;
    renamed.original_path = NULL;
    return output_copy(&renamed);
}

static void clear_places(void *value)
{
    JobPlaces *places = value;

    shared_unref(places->batch);
    g_hash_table_unref(places->made_folders);
}

JobPlaces *job_places_new(void)
{
    JobPlaces *places = shared_new(sizeof *places, clear_places);

    *places =
        (JobPlaces){batch_new(), g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return places;
}

int job_places_make_folder(JobPlaces *places, const char *folder)
{
    if (g_file_test(folder, G_FILE_TEST_IS_DIR))
        return 0;

    g_autofree char *parent = g_path_get_dirname(folder);
    int error = job_places_make_folder(places, parent);
    if (error || mkdir(folder, 0777) != 0)
        return error ? error : errno == EEXIST ? ENOTDIR : errno;
    g_hash_table_add(places->made_folders, g_strdup(folder));
    return 0;
}

void job_places_tidy(JobPlaces *places, const char *folder)
{
    if (!g_hash_table_contains(places->made_folders, folder) || rmdir(folder) != 0)
        return;

    g_autofree char *parent = g_path_get_dirname(folder);
    g_hash_table_remove(places->made_folders, folder);
    job_places_tidy(places, parent);
}

Problem *output_remove(const Output *output, JobPlaces *places)
{
    g_autofree char *folder = g_path_get_dirname(output->path);
    int error = remove_with_contents(output->path);

    job_places_tidy(places, folder);
    return error ? problem_new(PROBLEM_NOT_REMOVED, .file = file_name_of(output->path),
                               .report.system_error = error)
                 : NULL;
}
