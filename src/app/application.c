#include "app/application.h"

#include "app/window.h"
#include "config.h"
#include "study/i18n.h"

struct _RamureApplication {
    GtkApplication parent;
};

G_DEFINE_FINAL_TYPE(RamureApplication, ramure_application, GTK_TYPE_APPLICATION)

static void activate(GApplication *application)
{
    gtk_window_present(GTK_WINDOW(ramure_window_new(GTK_APPLICATION(application))));
}

static void open_files(GApplication *application, GFile **files, int count, const char *hint)
{
    for (int i = 0; i < count; i++) {
        RamureWindow *window = ramure_window_new(GTK_APPLICATION(application));
        ramure_window_open(window, files[i]);
        gtk_window_present(GTK_WINDOW(window));
    }
}

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *link = windows; link; link = link->next)
        gtk_window_close(link->data);
}

static void load_style(void)
{
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();

    gtk_css_provider_load_from_resource(provider, RESOURCE_PATH "/style.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {.name = "quit", .activate = quit},
    };
    static const struct {
        const char *action;
        const char *keys[4];
    } shortcuts[] = {
        {"app.quit", {"<Control>q"}},
        {"window.close", {"<Control>w"}},
        {"win.open", {"<Control>o"}},
        {"win.reload", {"<Control>r"}},
        {"win.convert", {"<Control>s", "<Control>Return"}},
        {"win.save-as", {"<Control><Shift>s"}},
        {"win.search", {"<Control>f"}},
        {"win.zoom-in", {"<Control>plus", "<Control>equal", "<Control>KP_Add"}},
        {"win.zoom-out", {"<Control>minus", "<Control>KP_Subtract"}},
        {"win.zoom-fit", {"<Control>0", "<Control>KP_0"}},
    };

    G_APPLICATION_CLASS(ramure_application_parent_class)->startup(application);
    g_set_application_name("Ramure");
    gtk_window_set_default_icon_name(APP_ID);
    load_style();

    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++)
        gtk_application_set_accels_for_action(GTK_APPLICATION(application), shortcuts[i].action,
                                              shortcuts[i].keys);
}

static int handle_local_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("Ramure %s\n", VERSION);
    return EXIT_SUCCESS;
}

static void ramure_application_class_init(RamureApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);

    application_class->startup = startup;
    application_class->activate = activate;
    application_class->open = open_files;
    application_class->handle_local_options = handle_local_options;
}

static void ramure_application_init(RamureApplication *self)
{
    g_application_set_option_context_parameter_string(G_APPLICATION(self), _("[FILE…]"));
    g_application_add_main_option(G_APPLICATION(self), "version", 'V', G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Print the version"), NULL);
}

RamureApplication *ramure_application_new(void)
{
    return g_object_new(RAMURE_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                        G_APPLICATION_HANDLES_OPEN, NULL);
}
