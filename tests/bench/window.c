/* bench-window [FILE]: ends at the first frame that shows the file's tree, or with no file at the
 * first frame of a bare GTK window. Prints the longest that the window was busy, in ms, from its
 * first frame until then. */
#include "widgets.h"

#include "app/application.h"
#include "app/charts/charts.h"
#include "base/startup.h"

static gint64 last_tick;
static gint64 longest_wait;
static bool is_bare;

static void on_frame(void)
{
    g_autoptr(GPtrArray) trees = widgets_on_screen(RAMURE_TYPE_TREE_CHART);
    last_tick = g_get_monotonic_time();
    if (is_bare || (trees->len > 0 && ramure_chart_has_layout(trees->pdata[0]))) {
        printf("%.0f\n", (double)longest_wait / 1000);
        fflush(stdout);
        _Exit(EXIT_SUCCESS);
    }
}

static gboolean tick(gpointer data)
{
    if (last_tick > 0) {
        longest_wait = MAX(longest_wait, g_get_monotonic_time() - last_tick);
        last_tick = g_get_monotonic_time();
    }
    return G_SOURCE_CONTINUE;
}

static gboolean on_map(GSignalInvocationHint *hint, guint count, const GValue *values,
                       gpointer data)
{
    GtkWidget *widget = g_value_get_object(values);
    if (GTK_IS_WINDOW(widget))
        g_signal_connect(gtk_widget_get_frame_clock(widget), "after-paint", on_frame, NULL);
    return TRUE;
}

static void show_bare_window(GtkApplication *application)
{
    gtk_window_present(g_object_new(GTK_TYPE_APPLICATION_WINDOW, "application", application,
                                    "default-width", 1280, "default-height", 800, NULL));
}

int main(int argc, char **argv)
{
    use_users_language();
    is_bare = argc < 2;
    g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_map, NULL, NULL);
    g_timeout_add(5, tick, NULL);
    if (!is_bare)
        return ramure_application_run(argc, argv);
    g_autoptr(GtkApplication) bare =
        gtk_application_new("org.ramure.Bare", G_APPLICATION_DEFAULT_FLAGS);
    g_signal_connect(bare, "activate", G_CALLBACK(show_bare_window), NULL);
    return g_application_run(G_APPLICATION(bare), argc, argv);
}
