#include "app/desktop/screen-saver.h"

#include "config.h"

#define SERVICE "org.freedesktop.ScreenSaver"
#define PATH "/org/freedesktop/ScreenSaver"

static void end_gtk_inhibition(GtkWidget *window, gpointer cookie)
{
    g_signal_handlers_disconnect_by_func(window, end_gtk_inhibition, cookie);
    gtk_application_uninhibit(GTK_APPLICATION(g_application_get_default()),
                              GPOINTER_TO_UINT(cookie));
}

static void end_own_inhibition(GtkWidget *window, gpointer cookie)
{
    GDBusConnection *bus = g_application_get_dbus_connection(g_application_get_default());

    g_signal_handlers_disconnect_by_func(window, end_own_inhibition, cookie);
    if (bus)
        g_dbus_connection_call(bus, SERVICE, PATH, SERVICE, "UnInhibit",
                               g_variant_new("(u)", GPOINTER_TO_UINT(cookie)), NULL,
                               G_DBUS_CALL_FLAGS_NO_AUTO_START, -1, NULL, NULL, NULL);
}

/* The window may have closed before the answer came. */
static void on_answered(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) window = data;
    g_autoptr(GVariant) reply = g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, NULL);
    guint32 cookie = 0;

    if (!reply)
        return;
    g_variant_get(reply, "(u)", &cookie);
    if (gtk_widget_get_mapped(window))
        g_signal_connect(window, "unmap", G_CALLBACK(end_own_inhibition), GUINT_TO_POINTER(cookie));
    else
        end_own_inhibition(window, GUINT_TO_POINTER(cookie));
}

/* GTK knows GNOME's session, the portal and Wayland. KDE, Xfce and others on X11 have the service.
 */
void screen_saver_inhibit(GtkWindow *window, const char *reason)
{
    GtkApplication *application = gtk_window_get_application(window);
    GDBusConnection *bus = g_application_get_dbus_connection(G_APPLICATION(application));
    guint cookie =
        gtk_application_inhibit(application, window, GTK_APPLICATION_INHIBIT_IDLE, reason);

    if (cookie)
        g_signal_connect(window, "unmap", G_CALLBACK(end_gtk_inhibition), GUINT_TO_POINTER(cookie));
    else if (bus)
        g_dbus_connection_call(bus, SERVICE, PATH, SERVICE, "Inhibit",
                               g_variant_new("(ss)", APP_ID, reason), G_VARIANT_TYPE("(u)"),
                               G_DBUS_CALL_FLAGS_NO_AUTO_START, -1, NULL, on_answered,
                               g_object_ref(window));
}
