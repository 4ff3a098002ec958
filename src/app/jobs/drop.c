#include "app/jobs/drop.h"

#include "app/archive/archive.h"
#include "app/base/files.h"
#include "app/jobs/listing.h"
#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"

#define MAX_NAME_LENGTH 60

/* ---- Sorting ---- */

static void clear_drop(void *value)
{
    Drop *drop = value;

    for (Zone zone = 0; zone < ZONES; zone++) {
        g_ptr_array_unref(drop->files[zone]);
        g_ptr_array_unref(drop->left_out[zone]);
    }
    g_ptr_array_unref(drop->folders);
    g_ptr_array_unref(drop->all);
}

static void add_file(GPtrArray *files, GFile *file)
{
    g_ptr_array_add(files, g_object_ref(file));
}

/* A remote file is not looked at, since it could keep the zones from showing. */
static bool is_folder(GFile *file)
{
    return g_file_is_native(file) &&
           g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY;
}

static void sort_folder(Drop *drop, GFile *folder, const huf_options *options)
{
    const char *path = g_file_peek_path(folder);
    uint64_t compressed = 0;

    if (drop->depth == DROP_COUNTED) {
        drop->files_in_folders += folder_measure(path, options).files;
        problem_free(count_files_to_convert(path, DECOMPRESS, options, &compressed));
        drop->compressed_in_folders += compressed;
    }
    add_file(drop->folders, folder);
    add_file(drop->files[ZONE_COMPRESS], folder);
    add_file(drop->depth == DROP_COUNTED && compressed == 0 ? drop->left_out[ZONE_DECOMPRESS]
                                                            : drop->files[ZONE_DECOMPRESS],
             folder);
}

static void add_all(GPtrArray *files, GPtrArray *others)
{
    for (guint i = 0; i < others->len; i++)
        add_file(files, others->pdata[i]);
}

static void sort_files(gpointer data, const huf_options *options)
{
    Drop *drop = data;

    for (guint i = 0; i < drop->all->len && !work_is_cancelled(options); i++) {
        GFile *file = drop->all->pdata[i];
        g_autofree char *uri = g_file_get_uri(file);
        bool is_compressed = has_compressed_extension(uri);

        if (is_folder(file)) {
            sort_folder(drop, file, options);
        } else {
            add_file((is_compressed ? drop->left_out : drop->files)[ZONE_COMPRESS], file);
            add_file((is_compressed ? drop->files : drop->left_out)[ZONE_DECOMPRESS], file);
        }
    }

    /* Compressing a .HUF again is a classic exercise, so only a mixed drop leaves them out. */
    if (drop->files[ZONE_COMPRESS]->len == 0) {
        add_all(drop->files[ZONE_COMPRESS], drop->all);
        g_ptr_array_set_size(drop->left_out[ZONE_COMPRESS], 0);
    }
    if (drop->folders->len > 0) {
        add_all(drop->files[ZONE_COMPRESS_EACH], drop->files[ZONE_COMPRESS]);
        add_all(drop->left_out[ZONE_COMPRESS_EACH], drop->left_out[ZONE_COMPRESS]);
    } else if (drop->all->len <= MAX_FILES_TO_OPEN) {
        add_all(drop->files[ZONE_LOOK], drop->all);
    }
}

void drop_sort(GPtrArray *files, DropDepth depth, RamureProgress *progress, TaskDone done,
               gpointer owner)
{
    Drop *drop = shared_new(sizeof *drop, clear_drop);

    drop->all = g_ptr_array_ref(files);
    drop->depth = depth;
    drop->folders = g_ptr_array_new_with_free_func(g_object_unref);
    for (Zone zone = 0; zone < ZONES; zone++) {
        drop->files[zone] = g_ptr_array_new_with_free_func(g_object_unref);
        drop->left_out[zone] = g_ptr_array_new_with_free_func(g_object_unref);
    }
    task_start((Task){drop, sort_files, progress, done, owner, NULL});
}

bool drop_is_of(const Drop *drop, const GPtrArray *files)
{
    bool is_same = drop->all->len == files->len;

    for (guint i = 0; is_same && i < files->len; i++)
        is_same = g_file_equal(drop->all->pdata[i], files->pdata[i]);
    return is_same;
}

Operation zone_operation(Zone zone)
{
    if (zone == ZONE_COMPRESS_EACH)
        return OPERATION_COMPRESS_EACH;
    return zone == ZONE_COMPRESS ? OPERATION_PACK : OPERATION_UNPACK;
}

/* ---- Words. Each line of a description is a phrase of its own. ---- */

static char *quote_short_name(char *taken)
{
    g_autofree char *name = taken;
    g_autofree char *printable = utf8_printable(name);
    g_autofree char *start = utf8_shorten(printable, MAX_NAME_LENGTH);

    return quote_name(start);
}

static char *describe_one(GFile *file, Conversion conversion)
{
    const Plan plan = {file, .conversion = conversion};
    char *original = conversion.naming == NAMING_ORIGINAL ? plan_original_name(&plan) : NULL;
    g_autofree char *from = quote_short_name(g_file_get_basename(file));
    g_autofree char *to = quote_short_name(original ? original : plan_output_name(&plan));

    /* Translators: what a drop would do. Both are the names of files, in quotes. */
    return format(_("%s into %s"), from, to);
}

static char *describe_looking(const Drop *drop)
{
    if (drop->folders->len > 0)
        return g_strdup(_("A folder has no tree: open one of its files"));
    if (drop->files[ZONE_LOOK]->len == 0)
        return format_plural("At most %s file at a time", "At most %s files at a time",
                             MAX_FILES_TO_OPEN);
    if (drop->all->len == 1)
        return g_strdup(_("Its tree, histogram and codes"));
    return format_plural("%s file, in a window of its own", "%s files, each in a window of its own",
                         drop->all->len);
}

static char *describe_compressing(const Drop *drop, Conversion conversion)
{
    const GPtrArray *files = drop->files[ZONE_COMPRESS];
    guint loose_files = files->len - drop->folders->len;
    char *text = NULL;

    if (drop->folders->len == 1)
        text = describe_one(drop->folders->pdata[0], conversion);
    else if (drop->folders->len > 1)
        text = format_plural("%s folder, into a .tar.HUF", "%s folders, each into a .tar.HUF",
                             drop->folders->len);
    if (text && drop->depth == DROP_COUNTED)
        append_part(
            &text, "\n",
            format_plural("with %s file inside", "with %s files inside", drop->files_in_folders));

    conversion.operation = OPERATION_COMPRESS;
    if (files->len == 1 && loose_files == 1)
        text = describe_one(files->pdata[0], conversion);
    else if (loose_files > 0)
        append_part(
            &text, "\n",
            format_plural("%s file, into a .HUF", "%s files, each into a .HUF", loose_files));

    if (drop->left_out[ZONE_COMPRESS]->len > 0)
        append_part(&text, "\n",
                    format_plural("%s left out as already compressed",
                                  "%s left out as already compressed",
                                  drop->left_out[ZONE_COMPRESS]->len));
    else if (drop->folders->len == 0 && drop->files[ZONE_DECOMPRESS]->len > 0)
        /* Translators: said of files that are compressed already. */
        append_part(&text, "\n", g_strdup(_("for a second time")));
    return text;
}

static char *describe_decompressing(const Drop *drop, Conversion conversion)
{
    const GPtrArray *files = drop->files[ZONE_DECOMPRESS];
    guint archives = 0;
    guint others = 0;
    char *text = NULL;

    if (files->len == 0)
        return g_strdup(_("No .HUF file in here"));

    for (guint i = 0; i < files->len; i++) {
        g_autofree char *name = g_file_get_basename(files->pdata[i]);

        if (!g_ptr_array_find(drop->folders, files->pdata[i], NULL))
            ++*(has_archive_name(name) ? &archives : &others);
    }

    if (archives > 0)
        text =
            format_plural("%s archive, into a folder", "%s archives, each into a folder", archives);
    if (others == 1 && files->len == 1)
        text = describe_one(files->pdata[0], conversion);
    else if (others > 0)
        append_part(&text, "\n",
                    format_plural("%s compressed file", "%s compressed files", others));

    if (archives + others < files->len)
        append_part(&text, "\n",
                    drop->depth == DROP_SORTED || drop->compressed_in_folders > MAX_JOB_FILES
                        ? g_strdup(_("Each compressed file inside, where it is"))
                        : format_plural("%s compressed file inside, where it is",
                                        "%s compressed files inside, where they are",
                                        drop->compressed_in_folders));
    if (drop->left_out[ZONE_DECOMPRESS]->len > 0)
        append_part(&text, "\n",
                    format_plural("%s left out as not compressed", "%s left out as not compressed",
                                  drop->left_out[ZONE_DECOMPRESS]->len));
    return text;
}

char *drop_describe(const Drop *drop, Zone zone, Naming naming)
{
    Conversion conversion = {zone_operation(zone), .naming = naming};

    if (zone == ZONE_LOOK)
        return describe_looking(drop);
    return zone == ZONE_DECOMPRESS ? describe_decompressing(drop, conversion)
                                   : describe_compressing(drop, conversion);
}
