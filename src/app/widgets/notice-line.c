#include "app/widgets/notice-line.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"

struct _RamureNoticeLine {
    GtkBox parent;
    GtkImage *icon;
    GtkLabel *text;
    GtkButton *offer;
};

G_DEFINE_FINAL_TYPE(RamureNoticeLine, ramure_notice_line, GTK_TYPE_BOX)

void ramure_notice_line_show(RamureNoticeLine *self, NoticeKind kind, const char *text)
{
    g_return_if_fail(RAMURE_IS_NOTICE_LINE(self));

    static const char *const icons[] = {
        [NOTICE_REMARK] = "dialog-information-symbolic",
        [NOTICE_RESULT] = "object-select-symbolic",
        [NOTICE_WARNING] = "dialog-warning-symbolic",
    };

    label_take_text(self->text, g_strdup(text));
    gtk_image_set_from_icon_name(self->icon, icons[kind]);
    widget_set_css_class(GTK_WIDGET(self->icon), "success", kind == NOTICE_RESULT);
    widget_set_css_class(GTK_WIDGET(self), "caution", kind == NOTICE_WARNING);
    gtk_widget_set_visible(GTK_WIDGET(self->offer), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
}

void ramure_notice_line_hide(RamureNoticeLine *self)
{
    g_return_if_fail(RAMURE_IS_NOTICE_LINE(self));

    ramure_notice_line_show(self, NOTICE_REMARK, NULL);
}

void ramure_notice_line_offer(RamureNoticeLine *self, const char *button_label)
{
    g_return_if_fail(RAMURE_IS_NOTICE_LINE(self));

    gtk_button_set_label(self->offer, button_label);
    gtk_widget_set_visible(GTK_WIDGET(self->offer), TRUE);
}

static void on_accepted(RamureNoticeLine *self)
{
    g_signal_emit_by_name(self, "accepted");
}

static void ramure_notice_line_class_init(RamureNoticeLineClass *class)
{
    plain_signal_new("accepted", RAMURE_TYPE_NOTICE_LINE);

    template_set(class, "notice-line.ui");
    BIND_CHILDREN(class, RamureNoticeLine, icon, text, offer);
    BIND_CALLBACKS(class, ramure_notice_line_hide, on_accepted);
}

static void ramure_notice_line_init(RamureNoticeLine *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
