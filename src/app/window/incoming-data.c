/* What is dropped on a window, or pasted into it. */
#include "app/window/window-private.h"

#include "app/desktop/drop-action.h"
#include "app/desktop/settings.h"
#include "app/widgets/dialogs.h"
#include "study/base/i18n.h"
#include "study/marking/wrong-name-hints.h"

static void on_zone_chosen(RamureWindow *self, Zone zone, GPtrArray *files)
{
    if (zone != ZONE_LOOK) {
        ramure_queue_add_files(window_get_queue(self), files,
                               zone == ZONE_COMPRESS ? COMPRESS : DECOMPRESS,
                               settings_get_method());
        return;
    }
    ramure_window_open(self, files->pdata[0]);
    if (files->len > 1)
        g_application_open(g_application_get_default(), (GFile **)files->pdata + 1,
                           (int)files->len - 1, "");
}

static bool is_open(RamureWindow *self)
{
    return gtk_window_get_application(GTK_WINDOW(self)) != NULL;
}

/* Some programs copy files as a mere text of their addresses. NULL for any other text. */
static GSList *files_named_in(const char *text)
{
    g_auto(GStrv) uris = g_uri_list_extract_uris(text);
    g_autoslist(GFile) files = NULL;
    for (char **uri = uris; *uri; uri++) {
        if (!g_str_has_prefix(*uri, "file:///"))
            return NULL;
        files = g_slist_prepend(files, g_file_new_for_uri(*uri));
    }
    return g_slist_reverse(g_steal_pointer(&files));
}

/* A window that shows a table takes any text as a table, even a faulty one. */
static void take_text(RamureWindow *self, const char *text)
{
    bool wants_table = (window_shows_document(self) && self->source.kind == SOURCE_WEIGHTS) ||
                       (text && reads_as_table(text));
    g_autoslist(GFile) files = text ? files_named_in(text) : NULL;
    if (files)
        ramure_drop_zones_show(self->drop_zones, files, false);
    else
        window_open_typed(self, wants_table ? SOURCE_WEIGHTS : SOURCE_TEXT, text ? text : "");
}

/* Files if there are any, or else a text. */
static GType type_wanted_of(GdkContentFormats *formats)
{
    return gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST) ? GDK_TYPE_FILE_LIST
                                                                          : G_TYPE_STRING;
}

static void on_hovering_files_read(GObject *drop, GAsyncResult *result, gpointer window)
{
    g_autoptr(RamureWindow) self = window;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, NULL);
    if (value && is_open(self) && self->hovering == GDK_DROP(drop)) {
        ramure_drop_zones_show(self->drop_zones, g_value_get_boxed(value), true);
        ramure_drop_zones_hover(self->drop_zones, self->drop_x);
    }
}

static void on_drop_read(GObject *drop, GAsyncResult *result, gpointer window)
{
    g_autoptr(RamureWindow) self = window;
    g_autoptr(GError) error = NULL;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, &error);
    drop_action_finish(GDK_DROP(drop));
    if (value && is_open(self) && G_VALUE_HOLDS_STRING(value)) {
        take_text(self, g_value_get_string(value));
    } else if (value && is_open(self)) {
        ramure_drop_zones_show(self->drop_zones, g_value_get_boxed(value), true);
        ramure_drop_zones_drop(self->drop_zones, self->drop_x);
    } else if (is_open(self)) {
        dialog_tell(GTK_WINDOW(self), _("The drop could not be read"), error->message);
    }
}

static GdkDragAction on_drag_motion(RamureWindow *self, GdkDrop *drop, double x)
{
    self->drop_x = x;
    ramure_drop_zones_hover(self->drop_zones, x);
    return drop_action_get_preferred(drop);
}

static GdkDragAction on_drag_enter(RamureWindow *self, GdkDrop *drop, double x)
{
    self->hovering = drop;
    if (type_wanted_of(gdk_drop_get_formats(drop)) == GDK_TYPE_FILE_LIST)
        gdk_drop_read_value_async(drop, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL,
                                  on_hovering_files_read, g_object_ref(self));
    return on_drag_motion(self, drop, x);
}

static void on_drag_leave(RamureWindow *self)
{
    self->hovering = NULL;
    ramure_drop_zones_hide(self->drop_zones);
}

static gboolean on_drop(RamureWindow *self, GdkDrop *drop, double x)
{
    on_drag_leave(self);
    self->drop_x = x;
    gdk_drop_read_value_async(drop, type_wanted_of(gdk_drop_get_formats(drop)), G_PRIORITY_DEFAULT,
                              NULL, on_drop_read, g_object_ref(self));
    return TRUE;
}

/* A result on its way out of this window must not land on it. */
static gboolean accepts(RamureWindow *self, GdkDrop *drop)
{
    GdkDrag *own = gdk_drop_get_drag(drop);
    if (own && gdk_drag_get_surface(own) == gdk_drop_get_surface(drop))
        return FALSE;
    GdkContentFormats *formats = gdk_drop_get_formats(drop);
    return gdk_content_formats_contain_gtype(formats, type_wanted_of(formats));
}

static void on_paste_read(GObject *clipboard, GAsyncResult *result, gpointer window)
{
    g_autoptr(RamureWindow) self = window;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (value && is_open(self) && G_VALUE_HOLDS_STRING(value))
        take_text(self, g_value_get_string(value));
    else if (value && is_open(self))
        ramure_drop_zones_show(self->drop_zones, g_value_get_boxed(value), false);
    else if (is_open(self))
        gtk_widget_error_bell(GTK_WIDGET(self));
}

void window_paste(RamureWindow *self)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));
    gdk_clipboard_read_value_async(clipboard, type_wanted_of(gdk_clipboard_get_formats(clipboard)),
                                   G_PRIORITY_DEFAULT, NULL, on_paste_read, g_object_ref(self));
}

void window_accept_drops(RamureWindow *self)
{
    GtkDropTargetAsync *target = gtk_drop_target_async_new(NULL, drop_action_get_accepted());
    g_signal_connect_swapped(target, "accept", G_CALLBACK(accepts), self);
    g_signal_connect_swapped(target, "drag-enter", G_CALLBACK(on_drag_enter), self);
    g_signal_connect_swapped(target, "drag-motion", G_CALLBACK(on_drag_motion), self);
    g_signal_connect_swapped(target, "drag-leave", G_CALLBACK(on_drag_leave), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    /* Ahead of the text fields, which would take a file for its name. */
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(gtk_window_get_child(GTK_WINDOW(self)), GTK_EVENT_CONTROLLER(target));
    g_signal_connect_swapped(self->drop_zones, "chosen", G_CALLBACK(on_zone_chosen), self);
}
