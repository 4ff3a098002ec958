#include "app/jobs/drop.h"

#include "study/convert/conversion.h"

void drop_free(Drop *drop)
{
    for (Zone zone = 0; zone < ZONES; zone++)
        g_ptr_array_unref(drop->files[zone]);
    g_free(drop);
}

/* A remote file is not looked at, since it could keep the zones from showing. */
static bool is_folder(GFile *file)
{
    return g_file_is_native(file) &&
           g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY;
}

static void sort_in_thread(GTask *task, gpointer object, gpointer data, GCancellable *cancellable)
{
    const GPtrArray *files = data;
    Drop *drop = g_new0(Drop, 1);

    for (Zone zone = 0; zone < ZONES; zone++)
        drop->files[zone] = g_ptr_array_new_with_free_func(g_object_unref);
    for (guint i = 0; i < files->len && !g_cancellable_is_cancelled(cancellable); i++) {
        GFile *file = files->pdata[i];
        g_autofree char *uri = g_file_get_uri(file);
        bool folder = is_folder(file);

        g_ptr_array_add(drop->files[ZONE_LOOK], g_object_ref(file));
        g_ptr_array_add(drop->files[ZONE_COMPRESS], g_object_ref(file));
        if (folder || has_compressed_extension(uri))
            g_ptr_array_add(drop->files[ZONE_DECOMPRESS], g_object_ref(file));
        drop->has_folder |= folder;
    }
    if (drop->has_folder || files->len > MAX_FILES_TO_OPEN)
        g_ptr_array_set_size(drop->files[ZONE_LOOK], 0);
    g_task_return_pointer(task, drop, (GDestroyNotify)drop_free);
}

void drop_sort_async(GSList *files, GCancellable *cancellable, GAsyncReadyCallback callback,
                     gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, cancellable, callback, data);
    GPtrArray *copy = g_ptr_array_new_with_free_func(g_object_unref);

    for (GSList *link = files; link; link = link->next)
        g_ptr_array_add(copy, g_object_ref(link->data));
    g_task_set_task_data(task, copy, (GDestroyNotify)g_ptr_array_unref);
    g_task_run_in_thread(task, sort_in_thread);
}

Drop *drop_sort_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
