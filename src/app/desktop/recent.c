#include "app/desktop/recent.h"

#include "app/base/worker.h"
#include "app/desktop/recent-list.h"

/* Returns for how many days the desktop keeps recent files. That may be 0, or -1 for no limit. */
static int days_kept(void)
{
    gboolean is_enabled = TRUE;
    int days = -1;

    g_object_get(gtk_settings_get_default(), "gtk-recent-files-enabled", &is_enabled,
                 "gtk-recent-files-max-age", &days, NULL);
    return is_enabled ? days : 0;
}

/* The task's object is a file to add, or NULL. Its data is the number of days to keep. */
static void update_in_thread(GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
    g_autofree char *list = g_build_filename(g_get_user_data_dir(), "recently-used.xbel", NULL);
    int days = GPOINTER_TO_INT(data);
    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autoptr(GDateTime) limit = days > 0 ? g_date_time_add_days(now, -days) : NULL;

    if (limit || days == 0)
        recent_list_forget(list, limit);
    if (file && days != 0)
        recent_list_add(list, file);
    g_task_return_pointer(task, recent_list_read(list), (GDestroyNotify)g_strfreev);
}

static void update(GFile *file, int days, GCancellable *cancellable, GAsyncReadyCallback callback,
                   gpointer data)
{
    static Worker *worker;
    g_autoptr(GTask) task = g_task_new(file, cancellable, callback, data);

    worker = worker ? worker : worker_new();

    /* The last window may close before the list is written. */
    g_application_hold(g_application_get_default());
    g_signal_connect_swapped(task, "notify::completed", G_CALLBACK(g_application_release),
                             g_application_get_default());
    g_task_set_task_data(task, GINT_TO_POINTER(days), NULL);
    worker_run(worker, task, update_in_thread);
}

void recent_add(GFile *file)
{
    update(file, days_kept(), NULL, NULL, NULL);
}

void recent_clear(void)
{
    update(NULL, 0, NULL, NULL, NULL);
}

void recent_read_async(GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data)
{
    update(NULL, days_kept(), cancellable, callback, data);
}

GStrv recent_read_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
