#include "app/window/batch.h"

#include "app/desktop/notification.h"
#include "app/jobs/job-text.h"
#include "app/widgets/widgets.h"
#include "app/window/window.h"
#include "base/memory.h"
#include "config.h"

/* It is often gone in a moment, so it is smaller than a window for a tree. */
#define WIDTH 860
#define HEIGHT 480

static void notify(RamureJob *job)
{
    const GPtrArray *items = ramure_job_get_items(job);
    const JobTotals *totals = ramure_job_get_totals(job);
    g_autofree char *title =
        items->len == 1 ? describe_item_name(items->pdata[0]) : describe_job(totals);
    g_autofree char *body = describe_job_figures(totals, SIZES_ROUNDED);
    g_autoptr(GNotification) notification = g_notification_new(title);
    g_autoptr(GIcon) icon = g_themed_icon_new(APP_ID);

    /* A remark may hold the name of a file, and some desktops read the body as markup. */
    if (items->len == 1)
        append_part(&body, "\n", g_strdelimit(describe_item_details(items->pdata[0]), "<>&", '_'));
    g_notification_set_body(notification, g_strchomp(body));
    g_notification_set_icon(notification, icon);
    notification_send(notification);
}

static void on_job_changed(GtkWindow *window, RamureJob *job)
{
    ExitStatus *exit_status = g_object_get_data(G_OBJECT(window), "exit-status");
    const JobTotals *totals = ramure_job_get_totals(job);

    if (!window_is_open(window))
        return;
    *exit_status = ramure_job_get_exit_status(job);
    if (!totals->is_over)
        return;
    if (*exit_status == EXIT_OK && totals->counts[ITEM_DONE] > 0)
        notify(job);

    /* A user who has gone on to look at a file keeps the window. */
    bool is_done = *exit_status == EXIT_OK || ramure_job_get_items(job)->len == 0;
    if (is_done && ramure_window_shows_files(RAMURE_WINDOW(window)))
        gtk_window_destroy(window);
}

static void stop_following(GtkWindow *window, RamureJob *job)
{
    g_signal_handlers_disconnect_by_func(job, on_job_changed, window);
}

void batch_run(GtkApplication *application, GPtrArray *files, Conversion conversion,
               ExitStatus *exit_status)
{
    RamureWindow *window =
        g_object_new(RAMURE_TYPE_WINDOW, "application", application, "default-width",
                     (int)(WIDTH * desktop_text_scale()), "default-height",
                     (int)(HEIGHT * desktop_text_scale()), NULL);
    RamureJob *job = ramure_window_get_job(window);

    g_object_set_data(G_OBJECT(window), "exit-status", exit_status);
    g_signal_connect_object(job, "changed", G_CALLBACK(on_job_changed), window, G_CONNECT_SWAPPED);

    /* What the user does in the window afterwards is no part of the batch. */
    g_signal_connect_object(job, "cleared", G_CALLBACK(stop_following), window, G_CONNECT_SWAPPED);
    ramure_job_add_files(job, files, NULL, conversion);
    g_action_group_activate_action(G_ACTION_GROUP(window), "files", NULL);
    gtk_window_present(GTK_WINDOW(window));
}
