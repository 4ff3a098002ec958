/* Keeps a window from closing, and the user from logging out, in the middle of a job. */
#include "app/queue/queue-widgets.h"

#include "app/widgets/dialogs.h"
#include "base/i18n.h"

typedef struct {
    RamureQueue *queue;
    guint inhibition;
    bool is_inhibiting;
    bool is_asking;
    bool is_closing;
} Guard;

static Guard *guard_of(GtkWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "queue-guard");
}

static void on_queue_changed(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    GtkApplication *application = gtk_window_get_application(window);
    bool is_busy = ramure_queue_is_busy(guard->queue);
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

void queue_guard_stop_and_close(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    if (guard && ramure_queue_is_busy(guard->queue)) {
        g_autoptr(RamureQueue) queue = g_object_ref(guard->queue);
        guard->is_closing = true;
        ramure_queue_cancel_all(queue);
    } else {
        gtk_window_destroy(window);
    }
}

static void on_answered(GtkWindow *window, int response, GtkWindow *dialog)
{
    guard_of(window)->is_asking = false;
    if (response == GTK_RESPONSE_ACCEPT)
        queue_guard_stop_and_close(window);
}

static gboolean on_close_request(GtkWindow *window)
{
    Guard *guard = guard_of(window);
    if (!ramure_queue_is_busy(guard->queue))
        return FALSE;
    if (guard->is_asking || guard->is_closing)
        return TRUE;

    GtkDialog *dialog = dialog_new(window, _("Stop the work and close?"),
                                   _("Finished files are kept. The others are not written."));
    gtk_dialog_add_button(dialog, _("_Keep Working"), GTK_RESPONSE_CANCEL);
    gtk_widget_add_css_class(
        gtk_dialog_add_button(dialog, _("_Stop and Close"), GTK_RESPONSE_ACCEPT),
        "destructive-action");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_answered), window);
    guard->is_asking = true;
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

void queue_guard(GtkWindow *window, RamureQueue *queue)
{
    Guard *guard = g_new0(Guard, 1);
    guard->queue = queue;
    g_object_set_data_full(G_OBJECT(window), "queue-guard", guard, g_free);
    g_signal_connect(window, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect_object(queue, "changed", G_CALLBACK(on_queue_changed), window,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
