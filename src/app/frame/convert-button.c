#include "app/frame/convert-button.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "sources/methods.h"

struct _RamureConvertButton {
    GtkBox parent;
    GtkButton *main_button;
    GtkMenuButton *menu_button;
    GtkButton *other_way;
    GtkBox *method_choices;
};

G_DEFINE_FINAL_TYPE(RamureConvertButton, ramure_convert_button, GTK_TYPE_BOX)

static void show_direction(RamureConvertButton *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    bool has_bytes = ramure_session_get_state(session) == SESSION_DOCUMENT &&
                     ramure_document_get_source(document)->kind != SOURCE_WEIGHTS;

    gtk_widget_set_visible(GTK_WIDGET(self), has_bytes);
    if (!has_bytes)
        return;

    bool compresses = ramure_document_get_direction(document) == COMPRESS;
    gtk_button_set_label(self->main_button, compresses ? _("_Compress") : _("_Decompress"));
    widget_fix_button_names(GTK_WIDGET(self));
    gtk_button_set_label(self->other_way, compresses ? _("Decompress") : _("Compress Again"));
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->other_way),
                                   compresses ? "win.decompress" : "win.compress");
}

void ramure_convert_button_follow(RamureConvertButton *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_CONVERT_BUTTON(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "document", show_direction, self);
    follow_property(session, "state", show_direction, self);
    show_direction(self, NULL, session);
}

void ramure_convert_button_fill_menu(RamureConvertButton *self)
{
    g_return_if_fail(RAMURE_IS_CONVERT_BUTTON(self));

    for (unsigned method = 0; method < METHODS; method++)
        box_append_choice(self->method_choices, method_title(method), method_purpose(method),
                          "app.method", huf_method_name(method));
}

static void close_menu(RamureConvertButton *self)
{
    gtk_menu_button_popdown(self->menu_button);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_CONVERT_BUTTON);
    G_OBJECT_CLASS(ramure_convert_button_parent_class)->dispose(object);
}

static void ramure_convert_button_class_init(RamureConvertButtonClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;

    SET_TEMPLATE(class, "convert-button.ui");
    BIND_CHILD(class, RamureConvertButton, main_button);
    BIND_CHILD(class, RamureConvertButton, menu_button);
    BIND_CHILD(class, RamureConvertButton, other_way);
    BIND_CHILD(class, RamureConvertButton, method_choices);
    BIND_CALLBACK(class, close_menu);
}

static void ramure_convert_button_init(RamureConvertButton *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
