#include "app/desktop/settings.h"

#include "app/widgets/widgets.h"
#include "base/startup.h"
#include "config.h"

#include <math.h>

static GSettings *settings;

bool settings_init(void)
{
    /* The prefix may be one that the desktop does not search. */
    g_autofree char *folder = find_data_folder("data", "gschemas.compiled", SCHEMA_DIR);
    GSettingsSchemaSource *usual = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) own =
        g_settings_schema_source_new_from_directory(folder, usual, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || usual ? g_settings_schema_source_lookup(own ? own : usual, APP_ID, TRUE) : NULL;
    if (schema)
        settings = g_settings_new_full(schema, NULL, NULL);
    return schema != NULL;
}

GSettings *settings_get(void)
{
    return settings;
}

huf_method settings_get_method(void)
{
    return (huf_method)g_settings_get_enum(settings, "method");
}

Naming settings_get_naming(void)
{
    return g_settings_get_boolean(settings, "restore-names") ? NAMING_ORIGINAL : NAMING_DEC;
}

Conversion settings_get_conversion(Operation operation)
{
    return (Conversion){operation, settings_get_method(), NULL, settings_get_naming()};
}

void settings_add_action(GApplication *application, const char *key)
{
    g_autoptr(GAction) action = g_settings_create_action(settings, key);
    g_action_map_add_action(G_ACTION_MAP(application), action);
}

void settings_remember_session(RamureSession *session)
{
    static const char *const display[] = {"weights", "histogram-order", "logarithmic"};
    const GSettingsBindFlags at_start =
        G_SETTINGS_BIND_GET | G_SETTINGS_BIND_SET | G_SETTINGS_BIND_GET_NO_CHANGES;

    g_settings_bind(settings, "rule", session, "preferred-rule", G_SETTINGS_BIND_DEFAULT);
    for (size_t i = 0; i < G_N_ELEMENTS(display); i++)
        g_settings_bind(settings, display[i], session, display[i], at_start);
}

static void save_window(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    gtk_window_get_default_size(window, &width, &height);
    g_settings_set(settings, "window-size", "(ii)", width, height);
    g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(window));
}

void settings_remember_window(GtkWindow *window)
{
    int width = 0;
    int height = 0;
    g_settings_get(settings, "window-size", "(ii)", &width, &height);
    g_autoptr(GVariant) remembered = g_settings_get_user_value(settings, "window-size");
    if (!remembered) {
        width = (int)(width * desktop_text_scale());
        height = (int)(height * desktop_text_scale());
    }
    gtk_window_set_default_size(window, CLAMP(width, 1, G_MAXINT16), CLAMP(height, 1, G_MAXINT16));
    if (g_settings_get_boolean(settings, "window-maximized"))
        gtk_window_maximize(window);
    g_signal_connect(window, "unmap", G_CALLBACK(save_window), NULL);
}

static int pane_extent(GtkPaned *paned)
{
    return gtk_widget_get_size(GTK_WIDGET(paned),
                               gtk_orientable_get_orientation(GTK_ORIENTABLE(paned)));
}

/* The size is kept as it would be with text of the usual size, so that it grows with the text. */
static void save_pane(GtkPaned *paned, const char *key)
{
    int size = pane_extent(paned) - gtk_paned_get_position(paned);
    if (pane_extent(paned) > 0)
        g_settings_set_int(settings, key, (int)lround(size / desktop_text_scale()));
}

/* A position counts from the first pane, so it can be set only once the whole has a size. */
static gboolean restore_pane(GtkWidget *widget, GdkFrameClock *clock, gpointer key)
{
    GtkPaned *paned = GTK_PANED(widget);
    if (pane_extent(paned) == 0)
        return G_SOURCE_CONTINUE;
    double wanted = round(g_settings_get_int(settings, key) * desktop_text_scale());
    g_autoptr(GVariant) chosen = g_settings_get_user_value(settings, key);

    /* The default is for a large window. In a small one, the tree keeps most of the room. */
    int size = (int)CLAMP(wanted, 0, pane_extent(paned) * (chosen ? 1 : 0.48));
    gtk_paned_set_position(paned, pane_extent(paned) - size);
    g_signal_connect(paned, "unmap", G_CALLBACK(save_pane), key);
    return G_SOURCE_REMOVE;
}

static void on_pane_mapped(GtkWidget *paned, gpointer key)
{
    g_signal_handlers_disconnect_by_func(paned, on_pane_mapped, key);
    gtk_widget_add_tick_callback(paned, restore_pane, key, NULL);
}

void settings_remember_pane(GtkPaned *paned, const char *key)
{
    g_signal_connect(paned, "map", G_CALLBACK(on_pane_mapped), (gpointer)key);
}
