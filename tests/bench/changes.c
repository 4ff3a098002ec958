/* bench-changes FILE: opens the file in the real window, then changes its rule and swaps branches.
 * For each, it prints the ms until the new tree is on screen, and the bytes that the program read.
 */
#include "widgets.h"

#include "app/application.h"
#include "app/window/window.h"
#include "base/startup.h"

static const char *path;
static unsigned frames;

static void count_frame(void)
{
    frames++;
}

/* The kernel counts every read(), so a few come from the main loop's own wake-ups. */
static guint64 bytes_read(void)
{
    g_autofree char *counts = NULL;

    g_assert(g_file_get_contents("/proc/self/io", &counts, NULL, NULL));
    return g_ascii_strtoull(counts + strlen("rchar: "), NULL, 10);
}

static void measure(RamureWindow *window, const char *name, const char *action, const char *target)
{
    guint64 read_before = bytes_read();
    gint64 start = g_get_monotonic_time();

    g_action_group_activate_action(G_ACTION_GROUP(window), action,
                                   target ? g_variant_new_string(target) : NULL);
    g_assert(ramure_session_is_loading(ramure_window_get_session(window)));
    while (ramure_session_is_loading(ramure_window_get_session(window)))
        g_main_context_iteration(NULL, TRUE);
    for (frames = 0; frames == 0;)
        g_main_context_iteration(NULL, TRUE);
    printf("%s\t%.1f\t%" G_GUINT64_FORMAT "\n", name,
           (double)(g_get_monotonic_time() - start) / 1000, bytes_read() - read_before);

    /* The next starts from a window at rest. */
    for (start = g_get_monotonic_time(); g_get_monotonic_time() < start + G_USEC_PER_SEC / 2;
         g_usleep(1000))
        g_main_context_iteration(NULL, FALSE);
}

static gboolean run(gpointer unused)
{
    g_autoptr(GPtrArray) windows = widgets_on_screen(RAMURE_TYPE_WINDOW);
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    RamureWindow *window = windows->pdata[0];

    g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint", count_frame,
                     NULL);
    measure(window, "opening it", "open-uri", uri);
    for (const Construction *const *rule = all_rules; *rule != &given_rule; rule++) {
        measure(window, "a change of rule", "rule", (*rule)->name);
        measure(window, "a swap", "swap", NULL);
    }
    fflush(stdout);
    _Exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    use_users_language();
    g_assert(argc > 1);
    path = argv[1];
    g_timeout_add(1500, run, NULL);
    return ramure_application_run(1, argv);
}
