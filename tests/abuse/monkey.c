/* Random actions on the real windows, without waiting for loads, jobs or animations
 * to end. Any warning is fatal. RAMURE_SEED and RAMURE_MOVES choose another run; a move is one to
 * four actions. */
#include "check.h"
#include "samples.h"
#include "widgets.h"

#include "app/application.h"
#include "app/charts/chart.h"
#include "app/model/lesson.h"
#include "app/presentation/presentation.h"
#include "app/window/window.h"
#include "study/base/memory.h"

#include <unistd.h>

#define MAX_WINDOWS 4

static uint64_t seed;
static uint64_t moves_left;
static unsigned charts_used;

#define ONE_OF(list) ((list)[random_below(&seed, LENGTH_OF(list))])

static const char *const actions[] = {
    "page::overview",
    "page::build",
    "page::build",
    "page::bits",
    "page::bits",
    "page::message",
    "page::message",
    "page::try",
    "page::compare",
    "unit::byte",
    "unit::char",
    "unit::weights",
    "block(1)",
    "block(1)",
    "block(3)",
    "rule::lightest-left",
    "rule::heaviest-left",
    "rule::canonical",
    "rule::heap",
    "rule::minimum-variance",
    "rule::given",
    "swap",
    "next-tree",
    "next-tree",
    "previous-tree",
    "tree(2)",
    "tree(5)",
    "from::auto",
    "from::princeton",
    "use-code",
    "another-exercise",
    "method::classic",
    "method::best",
    "weights::percent",
    "weights::automatic",
    "histogram-order::value",
    "histogram-order::frequency",
    "logarithmic",
    "zoom-in",
    "zoom-out",
    "zoom-fit",
    "search",
    "reload",
    "back",
    "start",
    "read-as-plain",
    "show-bits",
    "convert",
    "decompress",
    "present",
    "lesson",
    "check",
    "copy::histogram",
    "copy::",
    "copy::table",
    "copy::worksheet",
    "example::sentence",
    "example::digits",
    "example::coin",
    "type-text::a",
    "type-text::",
    "type-weights::a 1, b 0",
    "type-weights::a -1",
};

static const char *const files[] = {
    "<b>&\033[31m", "all",      "huge", "empty", "missing", ".",      "bad.HUF",
    "deep.HUF",     "lone.HUF", "kept", "a.gz",  "a.gz",    "cut.gz", "duke.hf",
};

static gpointer any_widget(GType type)
{
    g_autoptr(GPtrArray) found = widgets_on_screen(type);
    return found->len > 0 ? g_object_ref(found->pdata[random_below(&seed, found->len)]) : NULL;
}

static void run_action(RamureWindow *window)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    CHECK(g_action_parse_detailed_name(ONE_OF(actions), &name, &target, NULL));
    gpointer group = g_str_equal(name, "method") ? (gpointer)g_application_get_default() : window;
    /* A typed text would ask for a name, in a chooser that is GTK's and not ours to try. */
    if (!g_str_equal(name, "convert") ||
        g_action_group_get_action_enabled(G_ACTION_GROUP(window), "decompress"))
        g_action_group_activate_action(group, name, target);
}

static void open_file(RamureWindow *window)
{
    g_autoptr(GFile) file = g_file_new_for_path(ONE_OF(files));
    ramure_session_open_file(ramure_window_get_session(window), file);
}

/* Those with an action are reached by run_action(), and these others lead out of the program. */
static void click_button(RamureWindow *window)
{
    static const char *const avoided[] = {"Open", "Show in Folder", "Choose Files…",
                                          "Choose the Original…", NULL};
    g_autoptr(GtkButton) button = any_widget(GTK_TYPE_BUTTON);
    const char *label = button ? gtk_button_get_label(button) : NULL;
    if (button && gtk_widget_is_sensitive(GTK_WIDGET(button)) &&
        !gtk_actionable_get_action_name(GTK_ACTIONABLE(button)) &&
        !gtk_widget_get_ancestor(GTK_WIDGET(button), GTK_TYPE_MENU_BUTTON) &&
        !(label && g_strv_contains(avoided, label)))
        g_signal_emit_by_name(button, "clicked");
}

static void use_chart(RamureWindow *window)
{
    static const guint keys[] = {GDK_KEY_Right, GDK_KEY_Right, GDK_KEY_Left,   GDK_KEY_Down,
                                 GDK_KEY_End,   GDK_KEY_Home,  GDK_KEY_Return, GDK_KEY_1,
                                 GDK_KEY_plus,  GDK_KEY_f};
    g_autoptr(RamureChart) chart = any_widget(RAMURE_TYPE_CHART);
    if (!chart || !ramure_chart_has_layout(chart))
        return;
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(chart);
    Point size = ramure_chart_get_size(chart);
    Point point = {(double)random_below(&seed, (size_t)size.x),
                   (double)random_below(&seed, (size_t)size.y)};
    size_t way = random_below(&seed, 5);
    charts_used++;
    if (way == 0 && class->tapped)
        class->tapped(chart, point, 2);
    else if (way == 1 && class->hit)
        ramure_chart_select(chart, class->hit(chart, point));
    else if (class->press_key)
        class->press_key(chart, ONE_OF(keys));
    else
        ramure_chart_step(chart, 1);
}

static void use_presentation(RamureWindow *window)
{
    g_autoptr(GtkWidget) presentation = any_widget(RAMURE_TYPE_PRESENTATION);
    static const char *const buttons[] = {"slide.next", "slide.next", "slide.previous",
                                          "slide.larger", "slide.edit"};

    if (presentation && random_below(&seed, 2))
        gtk_widget_activate_action(presentation, "slide.show", "s",
                                   slide_names[random_below(&seed, SLIDES)]);
    else if (presentation)
        gtk_widget_activate_action(presentation, ONE_OF(buttons), NULL);
}

static void type_something(RamureWindow *window)
{
    static const char *const texts[] = {"0",    "1",    "0110",      "",
                                        " 3\n", "é<i>", "\u202E😀\t", "z 1/3, "};
    g_autoptr(GtkWidget) field = any_widget(GTK_TYPE_TEXT);
    g_autoptr(GtkTextView) editor = any_widget(GTK_TYPE_TEXT_VIEW);
    if (editor && random_below(&seed, 2))
        gtk_text_buffer_insert_at_cursor(gtk_text_view_get_buffer(editor), ONE_OF(texts), -1);
    else if (field)
        gtk_editable_set_text(GTK_EDITABLE(field), ONE_OF(texts));
}

static void handle_window(RamureWindow *window)
{
    static const int sizes[] = {1, 800, 1300};
    g_autoptr(GtkWindow) any = any_widget(GTK_TYPE_WINDOW);
    g_autoptr(GPtrArray) all = widgets_on_screen(GTK_TYPE_WINDOW);
    if (all->len > MAX_WINDOWS || !RAMURE_IS_WINDOW(any) || random_below(&seed, 8) == 0)
        gtk_window_close(any);
    else
        gtk_window_set_default_size(any, ONE_OF(sizes), ONE_OF(sizes));
}

static gboolean make_a_move(gpointer data)
{
    static void (*const moves[])(RamureWindow *) = {
        run_action,       run_action,       run_action,     run_action,     run_action,
        open_file,        click_button,     click_button,   use_chart,      use_chart,
        use_chart,        use_chart,        type_something, type_something, handle_window,
        use_presentation, use_presentation,
    };
    GApplication *application = g_application_get_default();
    g_autoptr(RamureWindow) window = any_widget(RAMURE_TYPE_WINDOW);
    if (moves_left-- == 0) {
        raise(SIGTERM); /* which stops the jobs, and closes every window */
        g_application_release(application);
        return G_SOURCE_REMOVE;
    }
    if (!window) {
        g_application_activate(application);
        return G_SOURCE_CONTINUE;
    }
    for (size_t burst = 1 + random_below(&seed, 4); burst > 0; burst--)
        if (gtk_widget_get_mapped(GTK_WIDGET(window)))
            ONE_OF(moves)(window);
    return G_SOURCE_CONTINUE;
}

static gboolean begin(gpointer data)
{
    /* GTK 4.8 warns, rarely, when a blink falls just after a change to a field's selection. */
    g_object_set(gtk_settings_get_default(), "gtk-cursor-blink", FALSE, NULL);
    g_application_hold(g_application_get_default());
    g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, 4, make_a_move, NULL, NULL);
    return G_SOURCE_REMOVE;
}

/* On X11 a window grows a frame after its content does, and GTK 4.22 warns of that frame. */
static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer data)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") &&
            g_str_has_prefix(fields[i].value, "Trying to measure Gtk"))
            return G_LOG_WRITER_HANDLED;
    return g_log_writer_default(level, fields, count, data);
}

static void copy_in(const char *path, const char *name)
{
    AUTO_BYTES content = read_whole_file(path);
    write_whole_file(name, content.data, content.size);
}

/* The second member of the gzip file has a tree that it never uses. */
static void write_others(void)
{
    AUTO_BYTES text = read_whole_file(VECTORS "/../kept/original.txt");
    AUTO_BYTES first = gzip_bytes(text, 6, 0);
    AUTO_BYTES second = gzip_bytes((Bytes){text.data, 3}, 6, 0);
    g_autoptr(GByteArray) both = g_byte_array_new();

    g_byte_array_append(both, first.data, (guint)first.size);
    g_byte_array_append(both, second.data, (guint)second.size);
    write_whole_file("a.gz", both->data, both->len);
    write_whole_file("cut.gz", first.data, first.size / 2);
    write_whole_file("duke.hf", "\xFA\xCE\x82\x01\x4C\x26\x01\x31\x27\x24\xC7\x32\x2E\x73\xD7\x20",
                     16);
}

static uint64_t number_from_environment(const char *name, uint64_t usual)
{
    const char *value = getenv(name);
    return value ? strtoull(value, NULL, 10) : usual;
}

TEST(the_windows_survive_abuse)
{
    char program[] = "ramure";
    seed = number_from_environment("RAMURE_SEED", 1);
    moves_left = number_from_environment("RAMURE_MOVES", 200);
    write_text_file(files[0], "<b>abra & cadabra</b>");
    write_text_file("empty", "");
    write_text_file("huge", "x");
    CHECK(truncate("huge", 300000000) == 0);
    copy_in(VECTORS "/exact-all-256.DEC", "all");
    copy_in(VECTORS "/bad-tree-cut.HUF", "bad.HUF");
    copy_in(VECTORS "/warn-depth-255.HUF", "deep.HUF");
    copy_in(VECTORS "/exact-one-symbol.HUF", "lone.HUF");
    copy_in(VECTORS "/../kept/v1-best.HUF", "kept");
    write_others();

    g_log_set_writer_func(write_log, NULL, NULL);
    g_idle_add(begin, NULL);
    CHECK_INT(ramure_application_run(1, (char *[]){program, NULL}), 0);
    CHECK(charts_used > 0);
    AUTO_FREE char *names = list_folder();
    CHECK(!strstr(names, ".huf-"));
}
