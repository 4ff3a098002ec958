#include "app/jobs/listing.h"

#include "app/archive/archive.h"
#include "app/base/files.h"
#include "base/cancel.h"
#include "base/shared.h"
#include "study/convert/file-list.h"

#include <string.h>

static FileList new_list(Direction direction, const huf_options *options)
{
    return (FileList){
        .direction = direction, .enters_folders = true, .limit = MAX_JOB_FILES, .options = options};
}

static Problem *empty_folder_problem(Direction direction)
{
    return problem_new(direction == COMPRESS ? PROBLEM_NOTHING_TO_COMPRESS
                                             : PROBLEM_NOTHING_TO_DECOMPRESS);
}

/* The item becomes the owner of the problem, and has failed if there is one. */
static void add_item(GPtrArray *items, const Plan *plan, Problem *problem)
{
    Result *result = problem ? result_new(ITEM_FAILED, NULL) : NULL;

    if (result)
        result->problem = problem;
    g_ptr_array_add(items, item_new(plan, result));
}

static Operation operation_for_file(Operation wanted, const char *path)
{
    if (wanted == OPERATION_PACK || wanted == OPERATION_COMPRESS_EACH)
        return OPERATION_COMPRESS;
    return wanted == OPERATION_UNPACK && !has_archive_name(path) ? OPERATION_DECOMPRESS : wanted;
}

/* Returns what lies between a folder and the name of a file below it, or NULL if nothing does. */
static char *find_subfolder(const char *folder, const char *path)
{
    const char *start = path + strlen(folder) + !g_str_has_suffix(folder, "/");
    const char *name = file_name_of(path);

    return start < name ? g_strndup(start, (size_t)(name - 1 - start)) : NULL;
}

static void add_files_of(GPtrArray *items, Plan plan, FileList *list)
{
    GFile *named = plan.source;
    Operation wanted = plan.conversion.operation;
    const char *path = g_file_peek_path(named);
    size_t first = list->count;

    if (!file_list_add(list, path))
        add_item(items, &plan, empty_folder_problem(list->direction));

    for (size_t i = first; i < list->count; i++) {
        const ListedFile *listed = &list->files[i];
        bool is_named = g_str_equal(listed->path, path);
        g_autoptr(GFile) file = is_named ? g_object_ref(named) : g_file_new_for_path(listed->path);
        g_autofree char *subfolder = is_named ? NULL : find_subfolder(path, listed->path);

        plan.source = file;
        plan.subfolder = subfolder;
        plan.expected = (FolderTotals){.files = 1, .size = listed->size};
        plan.conversion.operation = operation_for_file(wanted, listed->path);
        add_item(items, &plan, listed_file_problem(listed, file_name_of(listed->path)));
    }
}

static void add_items_of(GPtrArray *items, Plan plan, FileList *list)
{
    const char *path = g_file_peek_path(plan.source);
    Operation operation = plan.conversion.operation;
    bool takes_folders = operation == OPERATION_PACK || operation == OPERATION_COMPRESS_EACH;

    if (!path) {
        add_item(items, &plan, NULL); /* it will fail, and say why */
    } else if (!takes_folders || !g_file_test(path, G_FILE_TEST_IS_DIR)) {
        add_files_of(items, plan, list);
    } else if (file_set_add(&list->seen, path, "")) {
        plan.expected = folder_measure(path, list->options);
        add_item(items, &plan, NULL);
    }
}

GPtrArray *list_items(GPtrArray *files, const Plan *model, Batch *batch, const huf_options *options)
{
    GPtrArray *items = g_ptr_array_new_with_free_func((GDestroyNotify)shared_unref);
    FileList list = new_list(plan_direction(model), options);
    Plan plan = *model;

    for (guint i = 0; i < files->len && !file_list_has_stopped(&list); i++) {
        plan.source = files->pdata[i];
        add_items_of(items, plan, &list);
    }
    if (items->len > MAX_JOB_FILES) {
        plan.source = files->pdata[0];
        g_ptr_array_set_size(items, 0);
        add_item(items, &plan, problem_new(PROBLEM_TOO_MANY_FILES, .limit = MAX_JOB_FILES));
    }
    for (size_t i = 0; batch && i < list.count && !file_list_has_stopped(&list); i++)
        batch_add_source(batch, list.files[i].path);
    file_list_clear(&list);
    return items;
}

Problem *count_files_to_convert(const char *folder, Direction direction, const huf_options *options,
                                uint64_t *count)
{
    FileList list = new_list(direction, options);

    list.keeps_repeats = true; /* there can be none, and looking for them is slow */
    file_list_add(&list, folder);
    *count = list.count;
    file_list_clear(&list);

    if (work_is_cancelled(options))
        return problem_cancelled();
    if (*count > MAX_JOB_FILES)
        return problem_new(PROBLEM_TOO_MANY_FILES, .limit = MAX_JOB_FILES);
    return *count == 0 ? empty_folder_problem(direction) : NULL;
}
