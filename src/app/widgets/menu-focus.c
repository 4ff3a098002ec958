#include "app/widgets/menu-focus.h"

#include "app/base/signals.h"

typedef struct {
    GtkWidget *earlier; /* a weak pointer to the last widget outside a menu that had the focus */
    GtkWidget *menu;    /* a weak pointer to the one that has had it since, or NULL */
    guint idle;
} FocusHistory;

static FocusHistory *history_of(gpointer window)
{
    return g_object_get_data(window, "focus-history");
}

static gboolean restore_focus(gpointer window)
{
    FocusHistory *history = history_of(window);
    GtkWidget *focus = gtk_window_get_focus(window);

    history->idle = 0;
    if (history->menu && gtk_widget_get_mapped(history->menu))
        return G_SOURCE_REMOVE;
    g_clear_weak_pointer(&history->menu);
    if (history->earlier && gtk_widget_get_mapped(history->earlier)) {
        if (focus != history->earlier)
            gtk_window_set_focus(window, history->earlier);
    } else if (focus && !gtk_widget_get_mapped(focus)) {
        gtk_window_set_focus(window, NULL);
    }
    return G_SOURCE_REMOVE;
}

/* GTK moves the focus while the menu closes, so this waits until it is done; but no longer than the
 * next key. */
static void on_menu_hidden(GtkWindow *window)
{
    FocusHistory *history = history_of(window);

    if (!history->idle)
        history->idle = g_idle_add_full(G_PRIORITY_HIGH, restore_focus, window, NULL);
}

/* A menu's button takes the focus from a mnemonic, or from its menu as that closes. Only a user who
 * came to it by Tab wants to be back there. */
static bool is_focused_for_its_menu(const FocusHistory *history, GtkWidget *focus)
{
    GdkSeat *seat = gdk_display_get_default_seat(gtk_widget_get_display(focus));
    GdkDevice *keyboard = seat ? gdk_seat_get_keyboard(seat) : NULL;
    bool is_alt_held = keyboard && gdk_device_get_modifier_state(keyboard) & GDK_ALT_MASK;

    return gtk_widget_get_ancestor(focus, GTK_TYPE_MENU_BUTTON) && (history->menu || is_alt_held);
}

static void on_focus_moved(GtkWindow *window)
{
    FocusHistory *history = history_of(window);
    GtkWidget *focus = gtk_window_get_focus(window);
    GtkWidget *menu = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;

    if (menu && menu != history->menu) {
        g_set_weak_pointer(&history->menu, menu);
        g_signal_handlers_disconnect_by_func(menu, on_menu_hidden, window);
        follow_signal(menu, "unmap", on_menu_hidden, window);
    }
    if (menu && !gtk_widget_get_mapped(menu))
        on_menu_hidden(window);
    if (focus && !menu && !is_focused_for_its_menu(history, focus))
        g_set_weak_pointer(&history->earlier, focus);
}

static void free_history(gpointer data)
{
    FocusHistory *history = data;

    g_clear_handle_id(&history->idle, g_source_remove);
    g_clear_weak_pointer(&history->earlier);
    g_clear_weak_pointer(&history->menu);
    g_free(history);
}

void window_restore_focus_after_menus(GtkWindow *window)
{
    g_object_set_data_full(G_OBJECT(window), "focus-history", g_new0(FocusHistory, 1),
                           free_history);
    g_signal_connect(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), NULL);
}
