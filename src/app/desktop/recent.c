#include "app/desktop/recent.h"

#include "app/desktop/recent-list.h"

#include <gtk/gtk.h>

int recent_days_kept(void)
{
    gboolean is_enabled = TRUE;
    int days = -1;

    g_object_get(gtk_settings_get_default(), "gtk-recent-files-enabled", &is_enabled,
                 "gtk-recent-files-max-age", &days, NULL);
    return is_enabled ? days : 0;
}

static void update_list(gpointer data, const huf_options *options)
{
    RecentFiles *recent = data;
    g_autofree char *list = g_build_filename(g_get_user_data_dir(), "recently-used.xbel", NULL);
    int days = recent->days_kept;
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autoptr(GDateTime) limit = days > 0 ? g_date_time_add_days(now, -days) : NULL;

    if (limit || days == 0)
        recent_list_forget(list, limit);
    if (recent->added && days != 0)
        recent_list_add(list, recent->added);
    recent->uris = recent_list_read(list);
}

static void end_update(void *recent)
{
    g_clear_object(&((RecentFiles *)recent)->added);
    g_strfreev(((RecentFiles *)recent)->uris);
    g_application_release(g_application_get_default());
}

static void update(GFile *file, int days, RamureProgress *progress, TaskDone done, gpointer owner)
{
    static Worker *worker;
    RecentFiles *recent = shared_new(sizeof *recent, end_update);

    worker = worker ? worker : worker_new();

    /* The last window may close before the list is written. */
    g_application_hold(g_application_get_default());
    *recent = (RecentFiles){file ? g_object_ref(file) : NULL, days, NULL};
    task_start((Task){recent, update_list, progress, done, owner, worker});
}

void recent_add(GFile *file)
{
    update(file, recent_days_kept(), NULL, NULL, NULL);
}

void recent_clear(void)
{
    update(NULL, 0, NULL, NULL, NULL);
}

void recent_read(RamureProgress *progress, TaskDone done, gpointer owner)
{
    update(NULL, recent_days_kept(), progress, done, owner);
}
