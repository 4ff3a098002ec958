/* This is the one file that may call what is newer than GTK 4.8, where the build has it. */
#undef GDK_VERSION_MAX_ALLOWED

#include "app/desktop/portal.h"

#include "app/base/files.h"

#include <fcntl.h>

#if GTK_CHECK_VERSION(4, 10, 0)

static void on_answered(GObject *launcher, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) request = data;
    g_autoptr(GError) error = NULL;

    if (GPOINTER_TO_INT(g_task_get_task_data(request)) == PORTAL_OPEN)
        gtk_file_launcher_launch_finish(GTK_FILE_LAUNCHER(launcher), result, &error);
    else
        gtk_file_launcher_open_containing_folder_finish(GTK_FILE_LAUNCHER(launcher), result,
                                                        &error);
    g_task_return_boolean(
        request, !error || g_error_matches(error, GTK_DIALOG_ERROR, GTK_DIALOG_ERROR_DISMISSED));
}

/* GTK also passes the token with which the other application may come to the front on Wayland. */
static void send_request(GtkWindow *parent, GFile *file, GTask *request)
{
    g_autoptr(GFile) local = file_by_local_path(file); /* GTK refuses a remote one */
    g_autoptr(GtkFileLauncher) launcher = gtk_file_launcher_new(local);

    if (GPOINTER_TO_INT(g_task_get_task_data(request)) == PORTAL_OPEN)
        gtk_file_launcher_launch(launcher, parent, NULL, on_answered, request);
    else
        gtk_file_launcher_open_containing_folder(launcher, parent, NULL, on_answered, request);
}

#else

static void on_answered(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) request = data;
    g_autoptr(GVariant) reply = g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, NULL);
    g_task_return_boolean(request, reply != NULL);
}

/* The portal takes the file open for reading, as proof that the sandbox may reach it. */
static void open_in_thread(GTask *task, gpointer file, gpointer data, GCancellable *cancellable)
{
    const char *path = g_file_peek_path(file);

    g_task_return_int(task, path ? open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC) : -1);
}

static void on_opened(GObject *file, GAsyncResult *result, gpointer data)
{
    g_autoptr(GTask) request = data;
    GDBusConnection *bus = g_application_get_dbus_connection(g_application_get_default());
    int fd = (int)g_task_propagate_int(G_TASK(result), NULL);
    g_autoptr(GUnixFDList) files = fd >= 0 ? g_unix_fd_list_new_from_array(&fd, 1) : NULL;
    const char *method = GPOINTER_TO_INT(g_task_get_task_data(request)) == PORTAL_OPEN
                             ? "OpenFile"
                             : "OpenDirectory";

    if (!bus || !files) {
        g_task_return_boolean(request, FALSE);
        return;
    }
    g_dbus_connection_call_with_unix_fd_list(
        bus, "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
        "org.freedesktop.portal.OpenURI", method, g_variant_new("(sha{sv})", "", 0, NULL), NULL,
        G_DBUS_CALL_FLAGS_NONE, -1, files, NULL, on_answered, g_steal_pointer(&request));
}

static void send_request(GtkWindow *parent, GFile *file, GTask *request)
{
    g_autoptr(GTask) task = g_task_new(file, NULL, on_opened, request);

    g_task_run_in_thread(task, open_in_thread);
}

#endif

void portal_ask(GtkWindow *parent, PortalRequest kind, GFile *file, GAsyncReadyCallback answered,
                gpointer data)
{
    GTask *request = g_task_new(NULL, NULL, answered, data);

    g_task_set_task_data(request, GINT_TO_POINTER(kind), NULL);
    send_request(parent, file, request);
}
