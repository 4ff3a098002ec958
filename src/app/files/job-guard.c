/* Keeps a window from closing, and the user from logging out, in the middle of a job. */
#include "app/files/files.h"

#include "app/widgets/dialogs.h"
#include "base/i18n.h"

typedef struct {
    RamureJob *job;
    guint inhibition;
    bool is_inhibiting;
    bool is_asking;
    bool is_closing;
} Guard;

static Guard *guard_of(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "job-guard");
}

static void on_job_changed(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    GtkApplication *application = gtk_window_get_application(window);
    bool is_busy = ramure_job_get_totals(guard->job)->is_busy;
    if (!application || is_busy == guard->is_inhibiting)
        return;

    guard->is_inhibiting = is_busy;
    /* No window is named, since on Wayland GTK 4.8 would keep the screen awake for it instead. */
    if (is_busy)
        guard->inhibition = gtk_application_inhibit(
            application, NULL, GTK_APPLICATION_INHIBIT_LOGOUT | GTK_APPLICATION_INHIBIT_SUSPEND,
            /* Translators: the desktop gives this as the reason not to log out. */
            _("Files are being written"));
    else if (guard->inhibition)
        gtk_application_uninhibit(application, guard->inhibition);
    if (!is_busy && guard->is_closing)
        gtk_window_destroy(window);
}

void job_guard_stop_and_close(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    if (guard && ramure_job_get_totals(guard->job)->is_busy) {
        g_autoptr(RamureJob) job = g_object_ref(guard->job);
        guard->is_closing = true;
        ramure_job_do_to_all(job, COMMAND_CANCEL);
    } else {
        gtk_window_destroy(window);
    }
}

static void on_answered(GtkWindow *window, int response, GtkWindow *dialog)
{
    guard_of(window)->is_asking = false;
    if (response == GTK_RESPONSE_ACCEPT)
        job_guard_stop_and_close(window);
}

static gboolean on_close_request(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    if (!ramure_job_get_totals(guard->job)->is_busy)
        return FALSE;
    if (guard->is_asking || guard->is_closing)
        return TRUE;

    GtkDialog *dialog = dialog_new(window, _("Stop the work and close?"),
                                   _("Finished files are kept. The others are not written."));
    gtk_dialog_add_button(dialog, _("_Keep Working"), GTK_RESPONSE_CANCEL);
    dialog_add_destructive_button(dialog, _("_Stop and Close"), GTK_RESPONSE_ACCEPT);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_answered), window);
    guard->is_asking = true;
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

void job_guard(GtkWindow *window, RamureJob *job)
{
    Guard *guard = g_new0(Guard, 1);
    guard->job = job;
    g_object_set_data_full(G_OBJECT(window), "job-guard", guard, g_free);
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect_object(job, "changed", G_CALLBACK(on_job_changed), window,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
