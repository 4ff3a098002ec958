/* The main button of a window, Compress, Decompress or Unpack, with its menu of methods and of
 * other ways to save. It shows only while the document has bytes to convert. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/desktop/settings.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "sources/methods.h"

struct _RamureConvertButton {
    GtkBox parent;
    GtkButton *main_button;
    GtkMenuButton *menu_button;
    GtkButton *other_way;
    GtkWidget *to_tar;
    GtkWidget *naming_habit;
    GtkWidget *methods;
    GtkBox *usual_methods;
    GtkExpander *more;
    GtkBox *other_methods;

    RamureSession *session;
};

G_DEFINE_FINAL_TYPE(RamureConvertButton, ramure_convert_button, GTK_TYPE_BOX)

static char *describe_main_action(RamureDocument *document)
{
    huf_method method = settings_get_method();

    if (ramure_document_is_archive(document))
        /* Translators: turns an archive into a folder. */
        return g_strdup(_("_Unpack"));
    if (ramure_document_get_direction(document) == DECOMPRESS)
        return g_strdup(_("_Decompress"));
    if (method == HUF_METHOD_CLASSIC)
        return g_strdup(_("_Compress"));
    return g_strdup_printf("%s · %s", _("_Compress"), method_title(method));
}

static void show_direction(RamureConvertButton *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);
    bool has_bytes = ramure_session_get_state(self->session) == SESSION_DOCUMENT &&
                     !is_table_kind(ramure_document_get_source(document)->kind);

    gtk_widget_set_visible(GTK_WIDGET(self), has_bytes);
    if (!has_bytes)
        return;

    bool compresses = ramure_document_get_direction(document) == COMPRESS;
    g_autofree char *label = describe_main_action(document);
    gtk_button_set_label(self->main_button, label);
    widget_fix_button_names(GTK_WIDGET(self));
    gtk_button_set_label(self->other_way, compresses ? _("Decompress") : _("Compress Again"));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->other_way),
                                   compresses ? "win.decompress" : "win.compress");
    gtk_widget_set_visible(self->to_tar, ramure_document_is_archive(document));
    gtk_widget_set_visible(self->naming_habit, !compresses);
    gtk_widget_set_visible(self->methods, compresses);
}

void ramure_convert_button_follow(RamureConvertButton *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_CONVERT_BUTTON(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_object(&self->session, session, self);
    follow_property(session, "document", show_direction, self);
    follow_property(session, "state", show_direction, self);
    follow_signal(settings_get(), "changed::method", show_direction, self);
    show_direction(self);
}

/* This is slow, so it waits until the window is on screen. */
static void fill_menus(GtkWidget *widget)
{
    RamureConvertButton *self = RAMURE_CONVERT_BUTTON(widget);

    for (unsigned method = 0; method < METHODS; method++)
        box_append_choice(method_is_usual(method) ? self->usual_methods : self->other_methods,
                          method_title(method), method_purpose(method), "app.method",
                          huf_method_name(method));
}

static void on_menu_shown(RamureConvertButton *self)
{
    gtk_expander_set_expanded(self->more, !method_is_usual(settings_get_method()));
}

static void close_menu(RamureConvertButton *self)
{
    gtk_menu_button_popdown(self->menu_button);
}

static void dispose(GObject *object)
{
    g_signal_handlers_disconnect_by_data(settings_get(), object);
    follow_object(&RAMURE_CONVERT_BUTTON(object)->session, NULL, object);
    template_dispose(object);
}

static void ramure_convert_button_class_init(RamureConvertButtonClass *class)
{
    template_set(class, "convert-button.ui");
    BIND_CHILDREN(class, RamureConvertButton, main_button, menu_button, other_way, to_tar,
                  naming_habit, methods, usual_methods, more, other_methods);
    BIND_CALLBACKS(class, on_menu_shown, close_menu);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_convert_button_init(RamureConvertButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_after_next_frame(GTK_WIDGET(self), fill_menus);
}
