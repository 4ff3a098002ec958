#include "app/model/loader.h"

#include "app/model/files.h"
#include "study/marking/wrong-name-hints.h"

/* The worker owns all of this until the task has ended. */
typedef struct {
    Source source;
    GFile *file;

    Analysis *analysis;
    char *text;
    Problem *problem;
} Load;

static void free_load(gpointer data)
{
    Load *load = data;

    source_clear(&load->source);
    g_clear_object(&load->file);
    analysis_free(load->analysis);
    g_free(load->text);
    problem_free(load->problem);
    g_free(load);
}

static void start(GTaskThreadFunc work, Source source, GFile *file, RamureProgress *progress,
                  GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), callback, data);
    g_autofree char *file_name = file ? file_display_name(file) : NULL;
    Load *load = g_new0(Load, 1);

    source.path = NULL;
    source.name = file ? file_name : source.name;
    load->source = source_copy(&source);
    g_set_object(&load->file, file);
    g_task_set_task_data(task, load, free_load);
    g_task_run_in_thread(task, work);
}

/* Returns NULL if the load was cancelled. */
static Load *finish(GAsyncResult *result)
{
    return g_task_propagate_boolean(G_TASK(result), NULL) ? g_task_get_task_data(G_TASK(result))
                                                          : NULL;
}

static void analyse_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *progress)
{
    Load *load = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    if (load->file)
        load->source.path = file_source_path(load->file, &load->problem);
    source_recognise(&load->source, &options);
    if (!load->problem)
        load->analysis = source_analyse(&load->source, &options, &load->problem);
    if (load->analysis)
        add_wrong_name_hint(&load->source, &options, load->analysis);
    g_task_return_boolean(task, TRUE);
}

void load_document_async(const Source *source, GFile *file, RamureProgress *progress,
                         GAsyncReadyCallback callback, gpointer data)
{
    start(analyse_in_thread, *source, file, progress, callback, data);
}

bool load_document_finish(GAsyncResult *result, RamureDocument **document, Problem **problem)
{
    Load *load = finish(result);

    /* A problem that comes with an analysis is a warning, which the analysis also records. */
    if (load && load->analysis)
        *document =
            ramure_document_new(&load->source, load->file, g_steal_pointer(&load->analysis));
    else if (load)
        *problem = g_steal_pointer(&load->problem);
    return load != NULL;
}

static void read_table_in_thread(GTask *task, gpointer object, gpointer data,
                                 GCancellable *progress)
{
    Load *load = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    load->source.path = file_source_path(load->file, &load->problem);
    if (!load->problem)
        load->text = read_table_file(&load->source, &options, &load->problem);
    g_task_return_boolean(task, TRUE);
}

void load_table_text_async(GFile *file, RamureProgress *progress, GAsyncReadyCallback callback,
                           gpointer data)
{
    start(read_table_in_thread, (Source){.kind = SOURCE_WEIGHTS}, file, progress, callback, data);
}

bool load_table_text_finish(GAsyncResult *result, char **text, Problem **problem)
{
    Load *load = finish(result);

    if (load) {
        *text = g_steal_pointer(&load->text);
        *problem = g_steal_pointer(&load->problem);
    }
    return load != NULL;
}
