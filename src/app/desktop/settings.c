#include "app/desktop/settings.h"

#include "app/widgets/widgets.h"
#include "base/choice.h"
#include "base/startup.h"
#include "config.h"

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

QuestionSet settings_get_questions(void)
{
    return g_settings_get_flags(settings, "questions");
}

void settings_set_questions(QuestionSet questions)
{
    g_settings_set_flags(settings, "questions", questions);
}

const SheetSize *sheet_size_of_locale(void)
{
    bool is_letter = g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER);

    return find_row(all_sheet_sizes, is_letter ? "letter" : "a4");
}

const SheetSize *settings_get_sheet_size(void)
{
    g_autofree char *name = g_settings_get_string(settings, "paper");

    return find_row(all_sheet_sizes, name) ? find_row(all_sheet_sizes, name)
                                           : sheet_size_of_locale();
}

void settings_set_sheet_size(const SheetSize *size)
{
    g_settings_set_string(settings, "paper",
                          size == sheet_size_of_locale() ? "locale" : size->name);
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
    g_settings_bind(settings, "left", session, "preferred-left", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "baseline", session, "preferred-baseline", G_SETTINGS_BIND_DEFAULT);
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
