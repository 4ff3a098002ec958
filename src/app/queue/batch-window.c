#include "app/queue/batch-window.h"

#include "app/desktop/settings.h"
#include "app/model/files.h"
#include "app/queue/queue-guard.h"
#include "app/queue/queue-panel.h"
#include "app/widgets/widgets.h"
#include "config.h"
#include "study/base/i18n.h"

#define BUS_TIMEOUT_MS 2000

static GVariant *ask_bus(GDBusConnection *bus, const char *method, GVariant *arguments)
{
    return g_dbus_connection_call_sync(bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus",
                                       method, arguments, NULL, G_DBUS_CALL_FLAGS_NONE,
                                       BUS_TIMEOUT_MS, NULL, NULL);
}

/* GLib prints a warning on a desktop that has no notifications, such as a bare window manager. */
static bool can_notify(void)
{
    const char *service = "org.freedesktop.Notifications";
    GDBusConnection *bus = g_application_get_dbus_connection(g_application_get_default());
    gboolean is_running = FALSE;
    if (!bus || is_sandboxed())
        return bus != NULL;
    g_autoptr(GVariant) owned = ask_bus(bus, "NameHasOwner", g_variant_new("(s)", service));
    if (owned)
        g_variant_get(owned, "(b)", &is_running);
    g_autoptr(GVariant) started =
        is_running ? NULL : ask_bus(bus, "StartServiceByName", g_variant_new("(su)", service, 0));
    return is_running || started;
}

static void notify(GtkWindow *window, RamureQueue *queue)
{
    GListModel *jobs = ramure_queue_get_jobs(queue);
    g_autoptr(RamureJob) first = g_list_model_get_item(jobs, 0);
    g_autofree char *title = ramure_queue_describe(queue);
    g_autofree char *result = ramure_job_describe_state(first);
    g_autoptr(GNotification) notification = g_notification_new(title);
    g_autoptr(GIcon) icon = g_themed_icon_new(APP_ID);
    /* No file name goes in the body: some desktops read that as markup. */
    if (g_list_model_get_n_items(jobs) == 1) {
        g_autofree char *name = ramure_job_describe_title(first);
        g_notification_set_title(notification, name);
        g_notification_set_body(notification, result);
    }
    g_notification_set_icon(notification, icon);
    g_application_send_notification(G_APPLICATION(gtk_window_get_application(window)), NULL,
                                    notification);
}

static ExitStatus exit_status_of_queue(RamureQueue *queue)
{
    if (g_list_model_get_n_items(ramure_queue_get_jobs(queue)) == 0 ||
        ramure_queue_count(queue, JOB_FAILED) + ramure_queue_count(queue, JOB_CANCELLED) > 0)
        return EXIT_ERROR;
    return ramure_queue_count(queue, JOB_DONE_WITH_WARNING) > 0 ? EXIT_WARNING : EXIT_OK;
}

static void on_queue_changed(GtkWindow *window, RamureQueue *queue)
{
    ExitStatus *exit_status = g_object_get_data(G_OBJECT(window), "exit-status");
    if (ramure_queue_is_busy(queue) || !window_is_open(window))
        return;
    *exit_status = exit_status_of_queue(queue);
    if (*exit_status == EXIT_OK && ramure_queue_count(queue, JOB_DONE) > 0 && can_notify())
        notify(window, queue);
    if (*exit_status == EXIT_OK || !gtk_widget_get_visible(gtk_window_get_child(window)))
        gtk_window_destroy(window);
}

void batch_window_run(GtkApplication *application, GPtrArray *files, Direction direction,
                      ExitStatus *exit_status)
{
    RamureQueuePanel *panel = g_object_new(RAMURE_TYPE_QUEUE_PANEL, NULL);
    RamureQueue *queue = ramure_queue_panel_get_queue(panel);
    GtkWindow *window = g_object_new(
        GTK_TYPE_APPLICATION_WINDOW, "application", application, "child", panel, "default-width",
        680, "resizable", FALSE, "title",
        direction == COMPRESS ? _("Compress with Ramure") : _("Decompress with Ramure"), NULL);
    g_object_set_data(G_OBJECT(window), "exit-status", exit_status);
    ramure_queue_panel_stand_alone(panel);
    g_signal_connect_object(queue, "changed", G_CALLBACK(on_queue_changed), window,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    queue_guard(window, queue); /* second, since it may close the window */
    ramure_queue_add_files(queue, files, direction, settings_get_method());
    gtk_window_present(window);
}
