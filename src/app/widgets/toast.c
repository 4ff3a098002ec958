#include "app/widgets/toast.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"

struct _RamureToast {
    GtkBox parent;
    GtkImage *icon;
    GtkLabel *text;
    GtkButton *offer;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamureToast, ramure_toast, GTK_TYPE_BOX)

void ramure_toast_show(RamureToast *self, const char *text, bool is_warning)
{
    g_return_if_fail(RAMURE_IS_TOAST(self));

    g_clear_handle_id(&self->timer, g_source_remove);
    label_take_text(self->text, g_strdup(text ? text : ""));
    gtk_image_set_from_icon_name(self->icon, is_warning ? "dialog-warning-symbolic"
                                                        : "dialog-information-symbolic");
    widget_set_css_class(GTK_WIDGET(self), "caution", is_warning);
    gtk_widget_set_visible(GTK_WIDGET(self->offer), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
}

void ramure_toast_offer(RamureToast *self, const char *button_label)
{
    g_return_if_fail(RAMURE_IS_TOAST(self));

    gtk_button_set_label(self->offer, button_label);
    gtk_widget_set_visible(GTK_WIDGET(self->offer), TRUE);
}

static gboolean hide(gpointer self)
{
    ramure_toast_show(self, NULL, false);
    return G_SOURCE_REMOVE;
}

void ramure_toast_hide_after(RamureToast *self, guint seconds)
{
    g_return_if_fail(RAMURE_IS_TOAST(self));

    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_seconds(seconds, hide, self);
}

static void on_accepted(RamureToast *self)
{
    g_signal_emit_by_name(self, "accepted");
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&RAMURE_TOAST(object)->timer, g_source_remove);
    template_dispose(object);
}

static void ramure_toast_class_init(RamureToastClass *class)
{
    plain_signal_new("accepted", RAMURE_TYPE_TOAST);

    template_set(class, "toast.ui");
    BIND_CHILDREN(class, RamureToast, icon, text, offer);
    BIND_CALLBACKS(class, hide, on_accepted);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_toast_init(RamureToast *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
