#include "app/desktop/style.h"

#include "app/desktop/settings.h"
#include "config.h"

#define PORTAL "org.freedesktop.portal.Desktop"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"
#define PORTAL_SETTINGS "org.freedesktop.portal.Settings"
#define APPEARANCE "org.freedesktop.appearance"
#define PORTAL_PREFERS_DARK 1

#define PREFER_DARK "gtk-application-prefer-dark-theme"

/* From GTK 4.20, style sheets may go by this setting instead. It is looked for at run time, since
 * GTK may have been updated under the program. The numbers are GtkInterfaceColorScheme's. */
#define COLOR_SCHEME "gtk-interface-color-scheme"
#define COLOR_SCHEME_DARK 2
#define COLOR_SCHEME_LIGHT 3

static bool desktop_prefers_dark;

/* Some desktops ask for dark by naming a theme such as Adwaita-dark. */
static void leave_dark_theme(GtkSettings *gtk)
{
    g_autofree char *theme = NULL;
    g_object_get(gtk, "gtk-theme-name", &theme, NULL);
    char *suffix = theme ? strcasestr(theme, "-dark") : NULL;
    if (suffix) {
        memmove(suffix, suffix + strlen("-dark"), strlen(suffix) - strlen("-dark") + 1);
        g_object_set(gtk, "gtk-theme-name", theme, NULL);
    }
}

static bool has_color_scheme(GtkSettings *gtk)
{
    return g_object_class_find_property(G_OBJECT_GET_CLASS(gtk), COLOR_SCHEME) != NULL;
}

static bool color_scheme_is_dark(GtkSettings *gtk)
{
    int scheme = 0;
    if (has_color_scheme(gtk))
        g_object_get(gtk, COLOR_SCHEME, &scheme, NULL);
    return scheme == COLOR_SCHEME_DARK;
}

static void reset_setting(GtkSettings *gtk, const char *name)
{
    gtk_settings_reset_property(gtk, name);
    g_object_notify(G_OBJECT(gtk), name);
}

static void apply(void)
{
    static bool has_overridden;
    GtkSettings *gtk = gtk_settings_get_default();
    g_autofree char *choice = g_settings_get_string(settings_get(), "color-scheme");
    bool is_light = g_str_equal(choice, "light");
    bool is_dark = !is_light && (desktop_prefers_dark || g_str_equal(choice, "dark"));

    /* Each change loads the theme again, so an ordinary start makes none. */
    if (has_overridden) {
        /* The theme comes last, since a change of scheme would undo the dark of its name. */
        if (has_color_scheme(gtk))
            reset_setting(gtk, COLOR_SCHEME);
        reset_setting(gtk, PREFER_DARK);
        reset_setting(gtk, "gtk-theme-name");
    }
    has_overridden = is_light || is_dark;
    if (has_overridden)
        g_object_set(gtk, PREFER_DARK, is_dark, NULL);
    if (has_overridden && has_color_scheme(gtk))
        g_object_set(gtk, COLOR_SCHEME, is_dark ? COLOR_SCHEME_DARK : COLOR_SCHEME_LIGHT, NULL);
    if (is_light)
        leave_dark_theme(gtk);
}

/* The portal wraps the number in one variant or in two. */
static void take_preference(GVariant *value)
{
    if (g_variant_is_container(value) && g_variant_n_children(value) > 0) {
        g_autoptr(GVariant) last =
            g_variant_get_child_value(value, g_variant_n_children(value) - 1);
        take_preference(last);
    } else if (g_variant_is_of_type(value, G_VARIANT_TYPE_UINT32) &&
               desktop_prefers_dark != (g_variant_get_uint32(value) == PORTAL_PREFERS_DARK)) {
        desktop_prefers_dark = !desktop_prefers_dark;
        apply();
    }
}

static void on_preference_read(GObject *bus, GAsyncResult *result, gpointer data)
{
    g_autoptr(GVariant) reply = g_dbus_connection_call_finish(G_DBUS_CONNECTION(bus), result, NULL);
    if (reply)
        take_preference(reply);
}

static void on_preference_changed(GDBusConnection *bus, const char *sender, const char *path,
                                  const char *interface, const char *signal, GVariant *change,
                                  gpointer data)
{
    const char *key = "";
    if (g_variant_is_of_type(change, G_VARIANT_TYPE("(ssv)")))
        g_variant_get_child(change, 1, "&s", &key);
    if (g_str_equal(key, "color-scheme"))
        take_preference(change);
}

static void follow_portal(GDBusConnection *bus)
{
    g_dbus_connection_signal_subscribe(bus, PORTAL, PORTAL_SETTINGS, "SettingChanged", PORTAL_PATH,
                                       APPEARANCE, G_DBUS_SIGNAL_FLAGS_NONE, on_preference_changed,
                                       NULL, NULL);
    g_dbus_connection_call(bus, PORTAL, PORTAL_PATH, PORTAL_SETTINGS, "Read",
                           g_variant_new("(ss)", APPEARANCE, "color-scheme"), NULL,
                           G_DBUS_CALL_FLAGS_NONE, -1, NULL, on_preference_read, NULL);
}

void style_init(GApplication *application)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    GDBusConnection *bus = g_application_get_dbus_connection(application);
    gtk_css_provider_load_from_resource(provider, RESOURCE_PATH "/style.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_signal_connect(settings_get(), "changed::color-scheme", apply, NULL);
    desktop_prefers_dark = color_scheme_is_dark(gtk_settings_get_default());
    apply();
    if (bus)
        follow_portal(bus);
}
