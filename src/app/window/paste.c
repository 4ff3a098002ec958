/* The action "paste" takes a text, a table or files from the clipboard, or says why it cannot. */
#include "app/window/incoming-data.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"

/* It lives as long as the window, so a read in progress holds a reference to that. */
typedef struct {
    ActionContext context;
    RamureDropZones *zones;
} Paster;

/* On X11, the formats may not be known yet, and then there seem to be none. */
static bool is_unusable(GdkContentFormats *formats)
{
    gsize count = 0;

    gdk_content_formats_get_mime_types(formats, &count);
    return count > 0 && !gdk_content_formats_contain_gtype(formats, incoming_type_of(formats));
}

static void refuse_paste(Paster *self, GdkContentFormats *formats)
{
    const char *reason =
        !is_unusable(formats)
            ? _("There is nothing to paste. Copy a text, a table or some files first.")
        : gdk_content_formats_contain_gtype(formats, GDK_TYPE_TEXTURE)
            ? _("A picture cannot be pasted here. Save it as a file, and open that.")
            : _("What was copied cannot be pasted here. Ramure takes a text, a table or files.");

    ramure_notice_line_show(self->context.result_line, NOTICE_WARNING, reason);
}

static void on_paste_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Paster *self = data;
    g_autoptr(GtkWindow) window = self->context.window;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    const char *text = value && G_VALUE_HOLDS_STRING(value) ? g_value_get_string(value) : NULL;

    if (!window_is_open(window))
        return;
    ramure_notice_line_hide(self->context.result_line);
    if (text && *text)
        incoming_text_take(&self->context, self->zones, text);
    else if (value && G_VALUE_HOLDS_BOXED(value) && g_value_get_boxed(value))
        incoming_files_offer(&self->context, self->zones, g_value_get_boxed(value));
    else
        refuse_paste(self, gdk_clipboard_get_formats(GDK_CLIPBOARD(clipboard)));
}

static void paste(Paster *self)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self->context.window));
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);

    if (is_unusable(formats)) {
        refuse_paste(self, formats);
        return;
    }
    g_object_ref(self->context.window);
    gdk_clipboard_read_value_async(clipboard, incoming_type_of(formats), G_PRIORITY_DEFAULT, NULL,
                                   on_paste_read, self);
}

/* A field would take Ctrl+V for itself, and say nothing of what is not a text. */
static gboolean refuse_if_unusable(GtkWidget *window, GVariant *unused, gpointer self)
{
    GdkContentFormats *formats = gdk_clipboard_get_formats(gtk_widget_get_clipboard(window));

    if (is_unusable(formats))
        refuse_paste(self, formats);
    return is_unusable(formats);
}

static void watch_pastes_in_fields(Paster *self)
{
    GtkEventController *keys = gtk_shortcut_controller_new();

    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_v, GDK_CONTROL_MASK),
                         gtk_callback_action_new(refuse_if_unusable, self, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self->context.window), keys);
}

void paste_accept(const ActionContext *context, RamureDropZones *zones)
{
    static const Action actions[] = {{"paste", G_CALLBACK(paste), NULL, NULL}, {0}};
    Paster *self = g_memdup2(&(Paster){*context, zones}, sizeof(Paster));

    g_object_set_data_full(G_OBJECT(context->window), "paster", self, g_free);
    actions_add(context, actions, self);
    watch_pastes_in_fields(self);
}
