/* The tabs of the pages, for the header bar. The first four show if they fit, and More holds the
 * others. While one of those is open, its name takes the place of More. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

#define MAX_TABS PAGE_BITS /* the pages before this one */

/* This is in widths of More. It keeps the tabs still when a longer name takes that place. */
#define ROOM_FOR_A_NAME 3

/* A label must not change while the room is being shared out. So there are two menu buttons, of
 * which one shows. */
struct _RamurePageSwitcher {
    GtkWidget parent;
    GtkWidget *tabs[MAX_TABS];
    GtkWidget *more;
    GtkWidget *open_page;

    Page page;
    Page tab_count;
};

G_DEFINE_FINAL_TYPE(RamurePageSwitcher, ramure_page_switcher, GTK_TYPE_WIDGET)

static void name_menu_button(GtkWidget *button, const char *name)
{
    gtk_menu_button_set_label(GTK_MENU_BUTTON(button), name);
    widget_set_accessible_label(button, name);
}

static void show_page(RamurePageSwitcher *self, GParamSpec *spec, RamureSession *session)
{
    self->page = ramure_session_get_setup(session)->page;
    name_menu_button(self->open_page, page_title(self->page));
    gtk_widget_queue_resize(GTK_WIDGET(self));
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

static GtkWidget *menu_button_after(RamurePageSwitcher *self, Page tab_count)
{
    return self->page < tab_count ? self->more : self->open_page;
}

static int width_of_tabs(RamurePageSwitcher *self, Page tab_count)
{
    int width = 0;

    for (Page page = 0; page < tab_count; page++)
        width += natural_size(self->tabs[page], GTK_ORIENTATION_HORIZONTAL);
    return width;
}

static int width_with(RamurePageSwitcher *self, Page tab_count)
{
    return width_of_tabs(self, tab_count) +
           natural_size(menu_button_after(self, tab_count), GTK_ORIENTATION_HORIZONTAL);
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
    RamurePageSwitcher *self = RAMURE_PAGE_SWITCHER(widget);

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = width_with(self, 0);
        *natural = MAX(width_with(self, MAX_TABS),
                       width_of_tabs(self, MAX_TABS) +
                           ROOM_FOR_A_NAME * natural_size(self->more, orientation));
    } else {
        *minimum = *natural =
            MAX(natural_size(self->more, orientation), natural_size(self->tabs[0], orientation));
    }
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    RamurePageSwitcher *self = RAMURE_PAGE_SWITCHER(widget);
    Page page = 0;

    self->tab_count = MAX_TABS;
    while (self->tab_count > 0 && width_with(self, self->tab_count) > width)
        self->tab_count--;

    GtkAllocation place = {.height = height};
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        bool is_shown =
            page++ < self->tab_count || child == menu_button_after(self, self->tab_count);

        gtk_widget_set_child_visible(child, is_shown);
        gtk_accessible_update_state(GTK_ACCESSIBLE(child), GTK_ACCESSIBLE_STATE_HIDDEN, !is_shown,
                                    -1);
        if (is_shown) {
            place.x += place.width;
            place.width = natural_size(child, GTK_ORIENTATION_HORIZONTAL);
            gtk_widget_size_allocate(child, &place, -1);
        }
    }
}

static void ramure_page_switcher_class_init(RamurePageSwitcherClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "pageswitcher");
}

static void make_menu(GtkMenuButton *button, gpointer switcher)
{
    g_autoptr(GMenu) menu = g_menu_new();

    for (Page page = RAMURE_PAGE_SWITCHER(switcher)->tab_count; page < PAGES; page++) {
        g_autofree char *action = g_strconcat("win.page::", page_names[page], NULL);

        g_menu_append(menu, page_title(page), action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static GtkWidget *add_menu_button(RamurePageSwitcher *self)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, "focus-on-click", FALSE, NULL);

    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), make_menu, self, NULL);
    gtk_widget_set_parent(button, GTK_WIDGET(self));
    return button;
}

static void ramure_page_switcher_init(RamurePageSwitcher *self)
{
    for (Page page = 0; page < MAX_TABS; page++) {
        self->tabs[page] = g_object_new(
            GTK_TYPE_TOGGLE_BUTTON, "label", page_title(page), "has-frame", FALSE, "action-target",
            g_variant_new_string(page_names[page]), "action-name", "win.page", NULL);
        gtk_widget_set_parent(self->tabs[page], GTK_WIDGET(self));
    }
    self->more = add_menu_button(self);
    self->open_page = add_menu_button(self);
    /* Translators: opens the other pages, or the other methods. */
    name_menu_button(self->more, _("More"));
    gtk_widget_add_css_class(self->open_page, "open-page");
}
