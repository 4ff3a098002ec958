#include "app/model/loader.h"

#include "app/base/files.h"
#include "study/marking/wrong-name-hints.h"

static void free_load(gpointer data)
{
    Load *load = data;

    source_clear(&load->source);
    g_clear_object(&load->file);
    file_version_set(&load->version, NULL);
    if (load->analysis)
        destroy_in_background((GDestroyNotify)analysis_free, load->analysis);
    g_free(load->text);
    problem_free(load->problem);
    g_free(load);
}

static void read_source(Load *load, const huf_options *options)
{
    if (load->file) {
        load->version = file_version_read(load->file);
        load->source.path = file_source_path(load->file, &load->problem);
    }
    if (load->problem)
        return;
    if (load->file && load->source.kind == SOURCE_WEIGHTS) {
        load->text = read_table_file(&load->source, options, &load->problem);
        return;
    }
    source_recognise(&load->source, options);
    load->analysis = source_analyse(&load->source, options, &load->problem);
    if (load->analysis)
        add_wrong_name_hint(&load->source, options, load->analysis);
}

static void load_in_thread(GTask *task, gpointer object, gpointer load, GCancellable *progress)
{
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    if (!g_cancellable_is_cancelled(progress))
        read_source(load, &options);
    g_task_return_boolean(task, TRUE);
}

void load_async(Worker *worker, const Source *source, GFile *file, RamureProgress *progress,
                GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), callback, data);
    g_autofree char *file_name = file ? file_display_name(file) : NULL;
    Load *load = g_new0(Load, 1);
    Source named = *source;

    named.path = NULL;
    named.name = file ? file_name : source->name;
    load->source = source_copy(&named);
    g_set_object(&load->file, file);
    g_task_set_task_data(task, load, free_load);
    worker_run(worker, task, load_in_thread);
}

Load *load_finish(GAsyncResult *result)
{
    GTask *task = G_TASK(result);

    return g_task_propagate_boolean(task, NULL) ? g_task_get_task_data(task) : NULL;
}
