#include "app/desktop/notification.h"

#include "app/base/files.h"

#define BUS_TIMEOUT_MS 2000

static GVariant *ask_bus(GDBusConnection *bus, const char *method, GVariant *arguments)
{
    return g_dbus_connection_call_sync(bus, "org.freedesktop.DBus", "/", "org.freedesktop.DBus",
                                       method, arguments, NULL, G_DBUS_CALL_FLAGS_NONE,
                                       BUS_TIMEOUT_MS, NULL, NULL);
}

/* GLib prints a warning if no service takes a notification. This waits on the bus. */
static bool can_notify(GDBusConnection *bus)
{
    const char *service = "org.freedesktop.Notifications";
    gboolean is_running = FALSE;
    if (is_sandboxed())
        return true;
    g_autoptr(GVariant) owned = ask_bus(bus, "NameHasOwner", g_variant_new("(s)", service));
    if (owned)
        g_variant_get(owned, "(b)", &is_running);
    g_autoptr(GVariant) started =
        is_running ? NULL : ask_bus(bus, "StartServiceByName", g_variant_new("(su)", service, 0));
    return is_running || started;
}

static void ask_in_thread(GTask *task, gpointer bus, gpointer data, GCancellable *cancellable)
{
    g_task_return_boolean(task, can_notify(bus));
}

static void on_asked(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GNotification) notification = data;

    if (g_task_propagate_boolean(G_TASK(result), NULL))
        g_application_send_notification(g_application_get_default(), NULL, notification);
    g_application_release(g_application_get_default());
}

void notification_send(GNotification *notification)
{
    GDBusConnection *bus = g_application_get_dbus_connection(g_application_get_default());
    if (!bus)
        return;

    g_autoptr(GTask) task = g_task_new(bus, NULL, on_asked, g_object_ref(notification));
    g_application_hold(g_application_get_default());
    g_task_run_in_thread(task, ask_in_thread);
}
