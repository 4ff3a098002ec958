#include "app/application.h"

#include "app/archive/removal.h"
#include "app/base/files.h"
#include "app/base/task.h"
#include "app/command-line.h"
#include "app/contents/viewing-copy.h"
#include "app/desktop/drop-action.h"
#include "app/desktop/help.h"
#include "app/desktop/settings.h"
#include "app/desktop/style.h"
#include "app/files/files.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/menu-focus.h"
#include "app/widgets/widgets.h"
#include "app/window/shortcuts.h"
#include "app/window/window.h"
#include "base/i18n.h"
#include "base/interrupts.h"
#include "config.h"

#include <glib-unix.h>

static void activate(GApplication *application)
{
    gtk_window_present(GTK_WINDOW(ramure_window_new(GTK_APPLICATION(application))));
}

static void open_files(GApplication *application, GFile **files, int count, const char *hint)
{
    for (int i = 0; i < count; i++) {
        RamureWindow *window = ramure_window_new(GTK_APPLICATION(application));

        ramure_session_open_file(ramure_window_get_session(window), files[i]);
        gtk_window_present(GTK_WINDOW(window));
    }
}

static void for_each_window(GtkApplication *application, void (*act)(GtkWindow *window))
{
    g_autolist(GtkWindow) windows = NULL;
    for (GList *link = gtk_application_get_windows(application); link; link = link->next)
        windows = g_list_prepend(windows, g_object_ref(link->data));
    for (GList *link = windows; link; link = link->next)
        act(link->data);
}

static void quit(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    for_each_window(application, gtk_window_close);
}

static gboolean on_signal(gpointer application)
{
    for_each_window(application, job_guard_stop_and_close);
    return G_SOURCE_CONTINUE;
}

static void close_at_signals(GApplication *application)
{
    static const int numbers[] = {SIGHUP, SIGINT, SIGTERM};

    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (!signal_is_ignored(numbers[i]))
            g_unix_signal_add(numbers[i], on_signal, application);
    signal(SIGXFSZ, SIG_IGN); /* the write then fails, with a cause to report */
}

static void new_window(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    activate(application);
}

static void about(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    dialog_about(gtk_application_get_active_window(application));
}

static void help(GSimpleAction *action, GVariant *parameter, gpointer application)
{
    if (gtk_application_get_active_window(application))
        help_open(gtk_application_get_active_window(application));
}

static void show_icon(GtkWidget *window)
{
    gtk_window_set_icon_name(GTK_WINDOW(window), APP_ID);
}

static void on_window_added(GtkApplication *application, GtkWidget *window)
{
    drop_action_allow_copy(window);
    window_restore_focus_after_menus(GTK_WINDOW(window));
    /* Loading the SVG library would delay the first picture. */
    widget_after_next_frame(window, show_icon);
}

static void tidy_cache(gpointer data, const huf_options *options)
{
    remove_old_viewing_copies();
}

static void startup(GApplication *application)
{
    static const GActionEntry actions[] = {
        {.name = "about", .activate = about},
        {.name = "help", .activate = help},
        {.name = "new-window", .activate = new_window},
        {.name = "quit", .activate = quit},
    };

    g_set_application_name("Ramure");

    /* Every language of Ramure reads from left to right, as bits and sums do. A right-to-left
     * desktop would otherwise reverse groups of bits, and set the sliders against the drawings. */
    gtk_widget_set_default_direction(GTK_TEXT_DIR_LTR);
    g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
    if (!settings_init()) {
        g_printerr(_("ramure: %s\n"), _("Its settings schema is missing. Install Ramure again."));
        exit(EXIT_FAILURE);
    }
    settings_add_action(application, "color-scheme");
    settings_add_action(application, "method");
    settings_add_action(application, "restore-names");
    settings_add_action(application, "play-speed");
    style_init(application);
    stop_scrolling_when_hidden();
    close_at_signals(application);
    task_start((Task){.run = tidy_cache});

    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    shortcuts_add_to_application(GTK_APPLICATION(application));
}

int ramure_application_run(int argc, char **argv)
{
    ExitStatus batch_status = EXIT_OK;
    g_autoptr(GtkApplication) application = gtk_application_new(
        APP_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_HANDLES_COMMAND_LINE);

    is_sandboxed(); /* so that the main loop never waits for the answer */
    command_line_add_options(G_APPLICATION(application));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(command_line_handle_locally),
                     NULL);
    g_signal_connect(application, "startup", G_CALLBACK(startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(open_files), NULL);
    g_signal_connect(application, "command-line", G_CALLBACK(command_line_run), &batch_status);

    int status = g_application_run(G_APPLICATION(application), argc, argv);
    wait_for_removals();
    return status != EXIT_SUCCESS ? status : (int)batch_status;
}
