/* What a window shows when a file does not open: the cause, and the ways on from there. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/frame/menus.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "huf/huf-internal.h"
#include "study/report/problem-text.h"

struct _RamureFailurePage {
    GtkBox parent;
    GtkLabel *title;
    GtkLabel *message;
    GtkWidget *salvage;
    GtkWidget *check;
    GtkWidget *open;
    GtkWidget *back;
    GtkWidget *bits;
    GtkWidget *as_plain;
    GtkWidget *read_as;
};

G_DEFINE_FINAL_TYPE(RamureFailurePage, ramure_failure_page, GTK_TYPE_BOX)

static bool has_bits_to_show(const Problem *problem)
{
    huf_damage damage = huf_status_damage(problem->status);

    return damage == HUF_DAMAGE_CLASSIC ||
           (damage != HUF_DAMAGE_NONE && course_is_read(problem->course));
}

static void show_problem(RamureFailurePage *self, GParamSpec *spec, RamureSession *session)
{
    const Problem *problem = ramure_session_get_outcome(session)->problem;

    if (!problem)
        return;

    huf_damage damage = huf_status_damage(problem->status);
    gtk_label_set_text(self->title, damage != HUF_DAMAGE_NONE ? _("This File Cannot Be Decoded")
                                                              : _("This Cannot Be Opened"));
    label_take_text(self->message, describe_problem(problem));
    gtk_widget_set_visible(self->salvage, can_salvage_after(problem));
    widget_set_css_class(self->open, "suggested-action", !can_salvage_after(problem));
    gtk_widget_set_visible(self->back, ramure_session_get_document(session) != NULL);
    gtk_widget_set_visible(self->bits, has_bits_to_show(problem));
    gtk_widget_set_visible(self->check, has_bits_to_show(problem));
    gtk_widget_set_visible(self->read_as, damage != HUF_DAMAGE_NONE);
    gtk_widget_set_visible(self->as_plain, damage != HUF_DAMAGE_NONE);
}

void ramure_failure_page_follow(RamureFailurePage *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_FAILURE_PAGE(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "problem", show_problem, self);
}

static void ramure_failure_page_class_init(RamureFailurePageClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_ALERT);

    template_set(class, "failure-page.ui");
    BIND_CHILDREN(class, RamureFailurePage, title, message, salvage, check, open, back, bits,
                  as_plain, read_as);
}

static void ramure_failure_page_init(RamureFailurePage *self)
{
    g_autoptr(GMenuModel) formats = format_menu_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_menu_model(GTK_MENU_BUTTON(self->read_as), formats);
}
