#include "driving.h"

#include "check.h"
#include "moves.h"
#include "widgets.h"

#include <gdk/x11/gdkx.h>

unsigned patience_ms;

gpointer any_widget(GType type)
{
    g_autoptr(GPtrArray) found = widgets_on_screen(type);
    return found->len > 0 ? g_object_ref(found->pdata[random_below(&seed, found->len)]) : NULL;
}

bool is_on_screen(GType type)
{
    g_autoptr(GPtrArray) found = widgets_on_screen(type);
    return found->len > 0;
}

bool activate(RamureWindow *window, const char *detailed_name)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    CHECK(g_action_parse_detailed_name(detailed_name, &name, &target, NULL));
    GActionGroup *group = g_action_group_has_action(G_ACTION_GROUP(window), name)
                              ? G_ACTION_GROUP(window)
                              : G_ACTION_GROUP(g_application_get_default());

    if (!g_action_group_has_action(group, name))
        check_fail(__FILE__, __LINE__, "there is no action named %s", name);
    if (!gtk_widget_get_mapped(GTK_WIDGET(window)) ||
        !g_action_group_get_action_enabled(group, name))
        return false;
    g_action_group_activate_action(group, name, target);
    return true;
}

/* The main loop goes on meanwhile, since the command waits for the window's answers. */
static bool run(const char *const *command)
{
    /* With the descriptors left to it, GLib needs no fork(), which is slow under a sanitizer. */
    g_autoptr(GSubprocess) process = g_subprocess_newv(
        command, G_SUBPROCESS_FLAGS_STDERR_SILENCE | G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);

    CHECK(process);
    if (!WAIT_UNTIL(!g_subprocess_get_identifier(process)))
        g_subprocess_send_signal(process, SIGTERM);
    CHECK(g_subprocess_wait(process, NULL, NULL));
    return g_subprocess_get_successful(process);
}

static char *x_identifier(GtkWindow *window)
{
    return g_strdup_printf("%lu",
                           gdk_x11_surface_get_xid(gtk_native_get_surface(GTK_NATIVE(window))));
}

bool press_key(GtkWindow *window, const char *key)
{
    g_autofree char *identifier = x_identifier(window);

    return run(
        (const char *[]){"xdotool", "windowactivate", "--sync", identifier, "key", key, NULL});
}

bool drop_on(GtkWindow *window, double across, const char *mime_type, const char *data)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    g_autofree char *identifier = x_identifier(window);
    g_autofree char *x = g_strdup_printf("%.0f", across * gdk_surface_get_width(surface));
    g_autofree char *y = g_strdup_printf("%d", gdk_surface_get_height(surface) / 2);

    return run((const char *[]){PYTHON, "-m", "xdnd", identifier, x, y, mime_type, data, NULL});
}
