/* The window of `ramure --compress` and `ramure --decompress`, which shows nothing but a queue. */
#include "app/queue/queue-widgets.h"

#include "app/desktop/notification.h"
#include "app/desktop/settings.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "config.h"

static void notify(RamureQueue *queue)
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
    notification_send(notification);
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
    if (*exit_status == EXIT_OK && ramure_queue_count(queue, JOB_DONE) > 0)
        notify(queue);
    if (*exit_status == EXIT_OK || !gtk_widget_get_visible(gtk_window_get_child(window)))
        gtk_window_destroy(window);
}

void batch_window_run(GtkApplication *application, GPtrArray *files, Direction direction,
                      const Course *from, ExitStatus *exit_status)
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
    ramure_queue_add_files(queue, files, (Conversion){direction, settings_get_method(), from});
    gtk_window_present(window);
}
