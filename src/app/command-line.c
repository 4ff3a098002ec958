#include "app/command-line.h"

#include "app/batch-window.h"
#include "config.h"
#include "study/i18n.h"

void command_line_add_options(GApplication *application)
{
    static const GOptionEntry entries[] = {
        {"compress", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Compress the files, then quit"), NULL},
        {"decompress", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Decompress the files, then quit"), NULL},
        {"version", 'V', 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_("[FILE…]")},
        {0},
    };
    g_application_add_main_option_entries(application, entries);
}

static bool has(GVariantDict *options, const char *name)
{
    return g_variant_dict_contains(options, name);
}

static bool is_batch(GVariantDict *options)
{
    return has(options, "compress") || has(options, "decompress");
}

static int refuse(const char *sentence)
{
    g_printerr(_("ramure: %s\n"), sentence);
    return EXIT_FAILURE;
}

int command_line_handle_locally(GApplication *application, GVariantDict *options)
{
    if (has(options, "version")) {
        g_print("Ramure %s\n", VERSION);
        return EXIT_SUCCESS;
    }
    if (has(options, "compress") && has(options, "decompress"))
        return refuse(_("Choose either --compress or --decompress."));
    if (is_batch(options) && !has(options, G_OPTION_REMAINING))
        return refuse(_("Name at least one file."));

    /* In a process of its own, so that a script can wait for it and read its exit status. */
    if (is_batch(options))
        g_application_set_flags(application,
                                g_application_get_flags(application) | G_APPLICATION_NON_UNIQUE);
    return -1;
}

/* GIO would take a name such as notes:1.txt for a URI. */
static GFile *file_for_argument(GApplicationCommandLine *line, const char *argument)
{
    const char *folder = g_application_command_line_get_cwd(line);
    g_autofree char *path = g_canonicalize_filename(argument, folder);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_file_new_for_path(path);
    return g_application_command_line_create_file_for_arg(line, argument);
}

void command_line_run(GtkApplication *application, GApplicationCommandLine *line, int *exit_status)
{
    GVariantDict *options = g_application_command_line_get_options_dict(line);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    g_autofree const char **arguments = NULL;
    g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &arguments);
    for (size_t i = 0; arguments && arguments[i]; i++)
        g_ptr_array_add(files, file_for_argument(line, arguments[i]));

    if (is_batch(options))
        batch_window_run(application, files, has(options, "compress") ? COMPRESS : DECOMPRESS,
                         exit_status);
    else if (files->len > 0)
        g_application_open(G_APPLICATION(application), (GFile **)files->pdata, (int)files->len, "");
    else
        g_application_activate(G_APPLICATION(application));
}
