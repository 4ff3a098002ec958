#include "app/jobs/drop.h"

#include "base/cancel.h"
#include "study/convert/conversion.h"

static void clear_drop(void *value)
{
    for (Zone zone = 0; zone < ZONES; zone++)
        g_ptr_array_unref(((Drop *)value)->files[zone]);
}

/* A remote file is not looked at, since it could keep the zones from showing. */
static bool is_folder(GFile *file)
{
    return g_file_is_native(file) &&
           g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY;
}

static void sort_files(gpointer data, const huf_options *options)
{
    Drop *drop = data;
    const GPtrArray *files = drop->files[ZONE_COMPRESS];

    for (guint i = 0; i < files->len && !work_is_cancelled(options); i++) {
        GFile *file = files->pdata[i];
        g_autofree char *uri = g_file_get_uri(file);
        bool folder = is_folder(file);

        g_ptr_array_add(drop->files[ZONE_LOOK], g_object_ref(file));
        if (folder || has_compressed_extension(uri))
            g_ptr_array_add(drop->files[ZONE_DECOMPRESS], g_object_ref(file));
        drop->has_folder |= folder;
    }
    if (drop->has_folder || files->len > MAX_FILES_TO_OPEN)
        g_ptr_array_set_size(drop->files[ZONE_LOOK], 0);
}

void drop_sort(GSList *files, double x, RamureProgress *progress, TaskDone done, gpointer owner)
{
    Drop *drop = shared_new(sizeof *drop, clear_drop);

    drop->x = x;
    for (Zone zone = 0; zone < ZONES; zone++)
        drop->files[zone] = g_ptr_array_new_with_free_func(g_object_unref);
    for (GSList *link = files; link; link = link->next)
        g_ptr_array_add(drop->files[ZONE_COMPRESS], g_object_ref(link->data));
    task_start((Task){drop, sort_files, progress, done, owner, NULL});
}
