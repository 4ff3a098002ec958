/* Before the random moves, this opens every menu, submenu and dialog in turn, leaves it by Escape,
 * and checks that the keys still reach the window. */
#include "check.h"
#include "driving.h"
#include "moves.h"
#include "widgets.h"

#define PATIENCE_MS 30000

static unsigned shortcuts_heard;
static unsigned submenus_left;

static void hear_shortcut(GSimpleAction *action, GVariant *parameter, gpointer unused)
{
    shortcuts_heard++;
}

void check_keys_reach(GtkWindow *window, const char *after)
{
    unsigned heard = shortcuts_heard;

    if (!press_key(window, "ctrl+shift+j") || !WAIT_UNTIL(shortcuts_heard > heard))
        check_fail(__FILE__, __LINE__, "no shortcut works after \"%s\"", after);
}

static GtkWidget *open_menu(GtkMenuButton *button)
{
    gtk_menu_button_popup(button);

    GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(button));
    CHECK(menu && WAIT_UNTIL(gtk_widget_get_mapped(menu) && gtk_widget_get_width(menu) > 0));
    return menu;
}

/* Returns the item of this rank among those that open a submenu, or NULL. */
static GtkWidget *find_submenu(GtkWidget *menu, unsigned rank)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(g_object_unref);

    find_widgets(menu, g_type_from_name("GtkModelButton"), items);
    for (guint i = 0; i < items->len; i++) {
        g_autofree char *submenu = NULL;

        g_object_get(items->pdata[i], "menu-name", &submenu, NULL);
        if (submenu && rank-- == 0)
            return items->pdata[i];
    }
    return NULL;
}

/* The first visit is to the menu itself. Returns false once no submenu is left. */
static bool visit_menu(GtkMenuButton *button, unsigned visit)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(button)));
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *menu = open_menu(button);
    GtkWidget *item = visit > 0 ? find_submenu(menu, visit - 1) : NULL;
    bool has_more = find_submenu(menu, visit) != NULL;
    g_autofree char *name = gtk_menu_button_get_label(button)
                                ? g_strdup(gtk_menu_button_get_label(button))
                                : g_strdup(gtk_widget_get_tooltip_text(GTK_WIDGET(button)));

    if (item) {
        g_clear_pointer(&name, g_free);
        g_object_get(item, "text", &name, NULL);
        gtk_widget_grab_focus(item);
        CHECK(press_key(window, "Return") && WAIT_UNTIL(!gtk_widget_get_mapped(item)));
        submenus_left++;
    }
    CHECK(press_key(window, "Escape") && WAIT_UNTIL(!gtk_widget_get_mapped(menu)));
    check_keys_reach(window, name ? name : "a menu with no label");
    check_note("the menu %s", name ? name : "with no label");
    CHECK(!focus || WAIT_UNTIL(gtk_window_get_focus(window) == focus));
    return has_more;
}

/* They give the buttons their places, and take the focus from a widget that has left the screen. */
static void wait_for_frames(GtkWidget *window)
{
    GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
    gint64 wanted = gdk_frame_clock_get_frame_counter(clock) + 5;

    gdk_frame_clock_begin_updating(clock);
    CHECK(WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) >= wanted));
    gdk_frame_clock_end_updating(clock);
}

/* Each is visited once, on the first screen that has it. */
static void visit_menus_on_screen(GtkWidget *window)
{
    g_autoptr(GPtrArray) buttons = NULL;

    wait_for_frames(window);
    buttons = widgets_on_screen(GTK_TYPE_MENU_BUTTON);
    for (guint i = 0; i < buttons->len; i++) {
        if (!gtk_widget_is_sensitive(buttons->pdata[i]) ||
            g_object_get_data(buttons->pdata[i], "visited"))
            continue;
        g_object_set_data(buttons->pdata[i], "visited", &submenus_left);
        CHECK(WAIT_UNTIL(gtk_widget_get_width(buttons->pdata[i]) > 0));
        for (unsigned visit = 0; visit_menu(buttons->pdata[i], visit);)
            visit++;
    }
}

static void open_input(RamureWindow *window, const char *name)
{
    g_autoptr(GFile) file = g_file_new_for_path(name);

    ramure_session_open_file(ramure_window_get_session(window), file);
}

static void settle_and_visit(RamureWindow *window)
{
    CHECK(WAIT_UNTIL(!ramure_session_is_loading(ramure_window_get_session(window)) &&
                     !ramure_job_get_totals(ramure_window_get_job(window))->is_busy));
    visit_menus_on_screen(GTK_WIDGET(window));
}

static void visit_menus(RamureWindow *window)
{
    static const char *const files[] = {"a.gz", "bad.HUF", "all"};
    static const char *const actions[] = {"convert", "files", "type-weights::x,En,Fr\na,1,2\nb,3,4",
                                          "example::sentence", "page::bits"};

    for (size_t i = 0; i < LENGTH_OF(files); i++) {
        open_input(window, files[i]);
        settle_and_visit(window);
    }
    for (size_t i = 0; i < LENGTH_OF(actions); i++) {
        CHECK(activate(window, actions[i]));
        settle_and_visit(window);
    }

    /* These are Appearance, six in View, eight in Export, and More among the methods. */
    CHECK(submenus_left >= 15);
}

void check_keys_after_menus_and_dialogs(void)
{
    static const GActionEntry shortcut = {.name = "hear", .activate = hear_shortcut};
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());

    patience_ms = PATIENCE_MS;
    g_action_map_add_action_entries(G_ACTION_MAP(application), &shortcut, 1, NULL);
    gtk_application_set_accels_for_action(application, "app.hear",
                                          (const char *[]){"<Control><Shift>j", NULL});
    CHECK(WAIT_UNTIL(is_on_screen(RAMURE_TYPE_WINDOW)));

    g_autoptr(RamureWindow) window = any_widget(RAMURE_TYPE_WINDOW);
    visit_menus(window);
    check_keys_after_dialogs(window);
}
