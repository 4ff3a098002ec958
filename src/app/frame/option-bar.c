/* The buttons beside the headline: the name of a lesson, View, Export and Present. A menu is made
 * only when it opens, since that is slow. */
#include "app/frame/frame.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/frame/menus.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"

struct _RamureOptionBar {
    GtkBox parent;
    GtkWidget *lesson_button;
    GtkLabel *lesson_name;
    GtkMenuButton *view_button;
    GtkMenuButton *export_button;
};

G_DEFINE_FINAL_TYPE(RamureOptionBar, ramure_option_bar, GTK_TYPE_BOX)

/* It names the choices in force, so it is made anew each time. */
static void make_view_menu(GtkMenuButton *button, gpointer session)
{
    if (ramure_session_get_document(session))
        gtk_menu_button_set_popover(button, view_menu_new(ramure_session_get_document(session)));
}

static void make_export_menu(GtkMenuButton *button, gpointer unused)
{
    g_autoptr(GMenuModel) menu = gtk_menu_button_get_menu_model(button) ? NULL : export_menu_new();

    if (menu)
        gtk_menu_button_set_menu_model(button, menu);
}

static void on_rule_chosen(GtkMenuButton *view_button, GParamSpec *spec, RamureSession *session)
{
    if (ramure_session_get_setup(session)->source.rule == &given_rule)
        gtk_menu_button_popdown(view_button); /* to make way for the codes */
}

/* The tabs take the place of the window's title, so the lesson is named here. */
static void show_lesson(RamureOptionBar *self, RamureSession *session)
{
    const Setup *work = ramure_session_get_work(session);
    GFile *file = setup_lesson_file(work);

    gtk_widget_set_visible(self->lesson_button, file != NULL);
    if (!file)
        return;

    g_autofree char *name = file_display_name(file);
    g_autofree char *quoted = quote_name(name);
    /* Translators: %s is the name of a file, in quotes. */
    g_autofree char *hint = g_strdup_printf(_("Save %s (Ctrl+S)"), quoted);

    *strrchr(name, '.') = '\0';
    label_take_text(self->lesson_name,
                    g_strconcat(setup_has_unsaved_lesson(work) ? "• " : "", name, NULL));
    gtk_widget_set_tooltip_text(self->lesson_button, hint);
    widget_set_accessible_label(self->lesson_button, hint);
}

void ramure_option_bar_follow(RamureOptionBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_OPTION_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    gtk_menu_button_set_create_popup_func(self->view_button, make_view_menu, g_object_ref(session),
                                          g_object_unref);
    gtk_menu_button_set_create_popup_func(self->export_button, make_export_menu, NULL, NULL);
    follow_signal(session, "work-changed", show_lesson, self);
    follow_property(session, "rule", on_rule_chosen, self->view_button);
}

static void ramure_option_bar_class_init(RamureOptionBarClass *class)
{
    template_set(class, "option-bar.ui");
    BIND_CHILDREN(class, RamureOptionBar, lesson_button, lesson_name, view_button, export_button);
}

static void ramure_option_bar_init(RamureOptionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
