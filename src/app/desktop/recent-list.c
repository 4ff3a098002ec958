#include "app/desktop/recent-list.h"

#include "app/base/files.h"

#define OWNER "Ramure"

/* Returns NULL if the list is there but cannot be read. */
static GBookmarkFile *load(const char *list)
{
    g_autoptr(GBookmarkFile) bookmarks = g_bookmark_file_new();
    g_autofree char *content = NULL;
    g_autoptr(GError) error = NULL;
    gsize size = 0;

    if (g_file_get_contents(list, &content, &size, &error) && size > 0)
        g_bookmark_file_load_from_data(bookmarks, content, size, &error);
    if (error && !g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        return NULL;
    return g_steal_pointer(&bookmarks);
}

/* The list tells what the user has been reading, so it is private. */
static void save(GBookmarkFile *bookmarks, const char *list)
{
    g_autofree char *folder = g_path_get_dirname(list);
    g_autofree char *content = g_bookmark_file_to_data(bookmarks, NULL, NULL);

    if (content && g_mkdir_with_parents(folder, 0700) == 0)
        g_file_set_contents_full(list, content, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, NULL);
}

/* Returns when Ramure last opened the file, or NULL if it never has. The bookmarks own the time. */
static GDateTime *last_opened(GBookmarkFile *bookmarks, const char *uri)
{
    GDateTime *time = NULL;

    g_bookmark_file_get_application_info(bookmarks, uri, OWNER, NULL, NULL, &time, NULL);
    return time;
}

void recent_list_add(const char *list, GFile *file)
{
    g_autoptr(GBookmarkFile) bookmarks = load(list);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *name = file_display_name(file);
    g_autofree char *type = g_content_type_guess(name, NULL, 0, NULL);

    if (!bookmarks)
        return;
    if (!g_bookmark_file_has_item(bookmarks, uri))
        g_bookmark_file_set_mime_type(bookmarks, uri, type);
    g_bookmark_file_add_application(bookmarks, uri, OWNER, "ramure %u");
    save(bookmarks, list);
}

static void forget_file(GBookmarkFile *bookmarks, const char *uri)
{
    g_auto(GStrv) users = g_bookmark_file_get_applications(bookmarks, uri, NULL, NULL);
    g_autoptr(GDateTime) modified =
        g_date_time_ref(g_bookmark_file_get_modified_date_time(bookmarks, uri, NULL));

    if (g_strv_length(users) == 1) {
        g_bookmark_file_remove_item(bookmarks, uri, NULL);
        return;
    }

    /* The removal would otherwise move the file to the top of the others' lists. */
    g_bookmark_file_remove_application(bookmarks, uri, OWNER, NULL);
    g_bookmark_file_set_modified_date_time(bookmarks, uri, modified);
}

void recent_list_forget(const char *list, GDateTime *limit)
{
    g_autoptr(GBookmarkFile) bookmarks = load(list);
    g_auto(GStrv) uris = bookmarks ? g_bookmark_file_get_uris(bookmarks, NULL) : NULL;
    bool has_changed = false;

    for (char **uri = uris; uri && *uri; uri++) {
        GDateTime *time = last_opened(bookmarks, *uri);

        if (time && (!limit || g_date_time_compare(time, limit) < 0)) {
            forget_file(bookmarks, *uri);
            has_changed = true;
        }
    }
    if (has_changed)
        save(bookmarks, list);
}

static int newest_first(gconstpointer first, gconstpointer second, gpointer bookmarks)
{
    return g_date_time_compare(last_opened(bookmarks, *(char *const *)second),
                               last_opened(bookmarks, *(char *const *)first));
}

GStrv recent_list_read(const char *list)
{
    g_autoptr(GBookmarkFile) bookmarks = load(list);
    g_auto(GStrv) uris = bookmarks ? g_bookmark_file_get_uris(bookmarks, NULL) : NULL;
    GPtrArray *ours = g_ptr_array_new();

    for (char **uri = uris; uri && *uri; uri++)
        if (last_opened(bookmarks, *uri))
            g_ptr_array_add(ours, g_strdup(*uri));
    g_ptr_array_sort_with_data(ours, newest_first, bookmarks);
    g_ptr_array_add(ours, NULL);
    return (GStrv)g_ptr_array_free(ours, FALSE);
}
