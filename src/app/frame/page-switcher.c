/* The tabs of the pages, for the header bar. Where they do not fit, a menu takes their place. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamurePageSwitcher {
    GtkWidget parent;
    GtkWidget *tabs;
    GtkWidget *menu_button;
};

G_DEFINE_FINAL_TYPE(RamurePageSwitcher, ramure_page_switcher, GTK_TYPE_WIDGET)

static void show_page(RamurePageSwitcher *self, GParamSpec *spec, RamureSession *session)
{
    gtk_menu_button_set_label(GTK_MENU_BUTTON(self->menu_button),
                              page_title(ramure_session_get_setup(session)->page));
    /* Translators: for screen readers, a menu of the window’s pages. */
    widget_set_accessible_label(self->menu_button, _("Page"));
}

void ramure_page_switcher_follow(RamurePageSwitcher *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_PAGE_SWITCHER(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "page", show_page, self);
    show_page(self, NULL, session);
}

static int natural_size(GtkWidget *widget, GtkOrientation orientation)
{
    int size = 0;

    gtk_widget_measure(widget, orientation, -1, NULL, &size, NULL, NULL);
    return size;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    RamurePageSwitcher *self = RAMURE_PAGE_SWITCHER(widget);
    int menu = natural_size(self->menu_button, orientation);

    *natural = MAX(menu, natural_size(self->tabs, orientation));
    *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? menu : *natural;
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RamurePageSwitcher *self = RAMURE_PAGE_SWITCHER(widget);
    bool fits = width >= natural_size(self->tabs, GTK_ORIENTATION_HORIZONTAL);

    gtk_widget_set_child_visible(self->tabs, fits);
    gtk_widget_set_child_visible(self->menu_button, !fits);
    gtk_widget_allocate(fits ? self->tabs : self->menu_button, width, height, -1, NULL);
}

static void ramure_page_switcher_class_init(RamurePageSwitcherClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "pageswitcher");
}

static void ramure_page_switcher_init(RamurePageSwitcher *self)
{
    g_autoptr(GMenu) menu = g_menu_new();

    self->tabs = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    for (Page page = 0; page < PAGES; page++) {
        g_autofree char *action = g_strconcat("win.page::", page_names[page], NULL);
        GtkWidget *tab = gtk_toggle_button_new_with_label(page_title(page));

        gtk_button_set_has_frame(GTK_BUTTON(tab), FALSE);
        gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(tab), action);
        gtk_widget_add_css_class(tab, "tab");
        gtk_box_append(GTK_BOX(self->tabs), tab);
        g_menu_append(menu, page_title(page), action);
    }
    self->menu_button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "menu-model", menu, "halign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_set_parent(self->tabs, GTK_WIDGET(self));
    gtk_widget_set_parent(self->menu_button, GTK_WIDGET(self));
}
