#include "app/desktop/launch.h"

#include "app/base/files.h"
#include "app/desktop/portal.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/direction.h"
#include "base/text/utf8.h"

/* This is long enough for the bus to start a file manager. */
#define FILE_MANAGER_TIMEOUT_MS 10000

typedef struct {
    GtkWindow *parent;
    GFile *file;
} Request;

static Request *request_new(GtkWindow *parent, GFile *file)
{
    Request *request = g_new(Request, 1);

    *request = (Request){g_object_ref(parent), g_object_ref(file)};
    return request;
}

static void request_free(Request *request)
{
    g_object_unref(request->parent);
    g_object_unref(request->file);
    g_free(request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Request, request_free)

/* The window may have been closed meanwhile. */
static bool is_still_wanted(const Request *request, const GError *error)
{
    return window_is_open(request->parent) &&
           !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

void launch_tell_place(GtkWindow *parent, const char *heading, GFile *file)
{
    g_autofree char *place = g_file_get_parse_name(file);
    g_autofree char *printable = utf8_printable(place);
    g_autofree char *isolated = isolate(printable);
    g_autofree char *message = g_strdup_printf(_("The file is here:\n%s"), isolated);

    dialog_tell(parent, heading, message);
}

static void on_folder_opened(GObject *parent, GAsyncResult *result, gpointer data)
{
    g_autoptr(Request) request = data;
    g_autoptr(GError) error = NULL;

    if (!gtk_show_uri_full_finish(GTK_WINDOW(parent), result, &error) &&
        is_still_wanted(request, error))
        launch_tell_place(request->parent, _("No file manager answered"), request->file);
}

static void open_folder(Request *request)
{
    g_autoptr(GFile) folder = g_file_get_parent(request->file);
    g_autofree char *uri = g_file_get_uri(folder);

    gtk_show_uri_full(request->parent, uri, GDK_CURRENT_TIME, NULL, on_folder_opened, request);
}

/* This takes the answer of the portal, or that of the file manager on the bus. */
static void on_shown(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(Request) request = data;
    g_autoptr(GVariant) reply =
        bus ? g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, NULL) : NULL;
    bool is_shown = bus ? reply != NULL : g_task_propagate_boolean(G_TASK(result), NULL);

    if (!is_shown && is_still_wanted(request, NULL))
        open_folder(g_steal_pointer(&request));
}

static void ask_file_manager(GDBusConnection *bus, Request *request)
{
    g_autofree char *uri = g_file_get_uri(request->file);
    const char *uris[] = {uri, NULL};

    g_dbus_connection_call(bus, "org.freedesktop.FileManager1", "/org/freedesktop/FileManager1",
                           "org.freedesktop.FileManager1", "ShowItems",
                           g_variant_new("(^ass)", uris, ""), NULL, G_DBUS_CALL_FLAGS_NONE,
                           FILE_MANAGER_TIMEOUT_MS, NULL, on_shown, request);
}

void launch_show_in_folder(GtkWindow *parent, GFile *file)
{
    GDBusConnection *bus = g_application_get_dbus_connection(g_application_get_default());
    Request *request = request_new(parent, file);

    if (is_sandboxed())
        portal_ask(parent, PORTAL_SHOW_IN_FOLDER, file, on_shown, request);
    else if (bus)
        ask_file_manager(bus, request);
    else
        open_folder(request);
}

static void on_file_opened(GObject *parent, GAsyncResult *result, gpointer data)
{
    g_autoptr(Request) request = data;
    g_autoptr(GError) error = NULL;

    if (!gtk_show_uri_full_finish(GTK_WINDOW(parent), result, &error) &&
        is_still_wanted(request, error))
        dialog_tell(request->parent, _("No application opened it"), error->message);
}

static void on_opened_by_portal(GObject *unused, GAsyncResult *result, gpointer data)
{
    g_autoptr(Request) request = data;

    if (!g_task_propagate_boolean(G_TASK(result), NULL))
        launch_tell_place(request->parent, _("No application opened it"), request->file);
}

void launch_open(GtkWindow *parent, GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    Request *request = request_new(parent, file);

    if (is_sandboxed())
        portal_ask(parent, PORTAL_OPEN, file, on_opened_by_portal, request);
    else
        gtk_show_uri_full(parent, uri, GDK_CURRENT_TIME, NULL, on_file_opened, request);
}
