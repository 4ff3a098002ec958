/* Moves that wait for nothing, so that they come in the middle of loads, jobs and animations. */
#include "driving.h"
#include "inputs.h"
#include "moves.h"
#include "widgets.h"

#include "app/charts/chart.h"
#include "app/model/lesson.h"
#include "app/presentation/presentation.h"

#define MAX_WINDOWS 4

static const char *const actions[] = {
    "page::overview",
    "page::build",
    "page::build",
    "page::bits",
    "page::bits",
    "page::message",
    "page::message",
    "page::figures",
    "page::try",
    "page::compare",
    "unit::byte",
    "unit::char",
    "unit::weights",
    "unit::word",
    "unit::code",
    "block(1)",
    "block(1)",
    "block(3)",
    "rule::lightest-left",
    "rule::heaviest-left",
    "rule::canonical",
    "rule::heap",
    "rule::minimum-variance",
    "rule::given",
    "rule::shannon-fano",
    "arity(2)",
    "arity(2)",
    "arity(3)",
    "arity(10)",
    "left(0)",
    "left(1)",
    "baseline::usual",
    "baseline::7",
    "swap",
    "undo",
    "undo",
    "redo",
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
    "fit-panes",
    "search",
    "reload",
    "back",
    "start",
    "read-as-plain",
    "show-bits",
    "convert",
    "decompress",
    "salvage",
    "files",
    "leave-files",
    "present",
    "resume",
    "lesson",
    "lesson",
    "check",
    "paste",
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
    "type-weights::x,En,Fr\na,1,2\nb,3,4",
    "type-weights::0.5 0.3 0.2",
    "type-code::((N,(M,S)),O)",
    "type-code::0, 01, 10",
    "copy::working",
    "copy::reduction",
    "column::Fr",
    "column::",
};

/* What lies inside GTK's own dialogs is not ours to try, and some of it leads out of the program.
 */
static bool is_ours(gpointer widget)
{
    GtkRoot *root = widget ? gtk_widget_get_root(widget) : NULL;

    return root && !GTK_IS_ABOUT_DIALOG(root) && !GTK_IS_SHORTCUTS_WINDOW(root) &&
           (!GTK_IS_DIALOG(root) || GTK_IS_MESSAGE_DIALOG(root));
}

static bool run_action(RamureWindow *window, const void *unused)
{
    return activate(window, ONE_OF(actions));
}

static bool open_file(RamureWindow *window, const void *unused)
{
    g_autoptr(GFile) file = any_input();
    ramure_session_open_file(ramure_window_get_session(window), file);
    return ramure_session_is_loading(ramure_window_get_session(window));
}

/* Those with an action are reached by run_action(), and these others lead out of the program. */
static bool click_button(RamureWindow *window, const void *unused)
{
    static const char *const avoided[] = {"Open It", "Show in Folder", NULL};
    g_autoptr(GtkButton) button = any_widget(GTK_TYPE_BUTTON);
    const char *label = button ? gtk_button_get_label(button) : NULL;
    if (!is_ours(button) || !gtk_widget_is_sensitive(GTK_WIDGET(button)) ||
        gtk_actionable_get_action_name(GTK_ACTIONABLE(button)) ||
        gtk_widget_get_ancestor(GTK_WIDGET(button), GTK_TYPE_MENU_BUTTON) ||
        (label && g_strv_contains(avoided, label)))
        return false;
    g_signal_emit_by_name(button, "clicked");
    return true;
}

static bool use_chart(RamureWindow *window, const void *unused)
{
    static const guint keys[] = {GDK_KEY_Right, GDK_KEY_Right, GDK_KEY_Left,   GDK_KEY_Down,
                                 GDK_KEY_End,   GDK_KEY_Home,  GDK_KEY_Return, GDK_KEY_1,
                                 GDK_KEY_plus,  GDK_KEY_f};
    g_autoptr(RamureChart) chart = any_widget(RAMURE_TYPE_CHART);
    if (!chart || !ramure_chart_has_layout(chart))
        return false;
    RamureChartClass *class = RAMURE_CHART_GET_CLASS(chart);
    Point size = ramure_chart_get_size(chart);
    Point point = {(double)random_below(&seed, (size_t)size.x),
                   (double)random_below(&seed, (size_t)size.y)};
    size_t way = random_below(&seed, 5);
    if (way == 0 && class->tapped)
        class->tapped(chart, point, 2);
    else if (way == 1 && class->hit)
        ramure_chart_select(chart, class->hit(chart, point));
    else if (class->press_key)
        class->press_key(chart, ONE_OF(keys));
    else
        ramure_chart_step(chart, 1);
    return true;
}

/* Chance alone may never open one, so this does until it has found one. */
static GtkWidget *find_presentation(RamureWindow *window)
{
    static bool has_found_one;

    if (!has_found_one && !is_on_screen(RAMURE_TYPE_PRESENTATION)) {
        if (!ramure_session_has_tree(ramure_window_get_session(window)))
            activate(window, "example::sentence");
        activate(window, "present");
    }
    has_found_one |= is_on_screen(RAMURE_TYPE_PRESENTATION);
    return any_widget(RAMURE_TYPE_PRESENTATION);
}

static bool use_presentation(RamureWindow *window, const void *unused)
{
    g_autoptr(GtkWidget) presentation = find_presentation(window);
    static const char *const buttons[] = {
        "slide.next", "slide.next",  "slide.previous", "slide.larger",     "slide.edit",
        "slide.play", "slide.blank", "slide.undo",     "slide.every-step", "slide.next-chapter"};

    if (!presentation)
        return false;
    if (random_below(&seed, 2))
        return gtk_widget_activate_action(presentation, "slide.show", "s",
                                          slide_names[random_below(&seed, SLIDES)]);
    return gtk_widget_activate_action(presentation, ONE_OF(buttons), NULL);
}

static bool type_something(RamureWindow *window, const void *unused)
{
    static const char *const texts[] = {"0",    "1",    "0110",      "",
                                        " 3\n", "é<i>", "\u202E😀\t", "z 1/3, "};
    g_autoptr(GtkWidget) field = any_widget(GTK_TYPE_TEXT);
    g_autoptr(GtkTextView) editor = any_widget(GTK_TYPE_TEXT_VIEW);
    if (editor && random_below(&seed, 2))
        gtk_text_buffer_insert_at_cursor(gtk_text_view_get_buffer(editor), ONE_OF(texts), -1);
    else if (is_ours(field))
        gtk_editable_set_text(GTK_EDITABLE(field), ONE_OF(texts));
    else
        return false;
    return true;
}

static bool handle_window(RamureWindow *window, const void *unused)
{
    static const int sizes[] = {1, 800, 1300};
    g_autoptr(GtkWindow) any = any_widget(GTK_TYPE_WINDOW);
    g_autoptr(GPtrArray) all = widgets_on_screen(GTK_TYPE_WINDOW);
    if (all->len > MAX_WINDOWS || !RAMURE_IS_WINDOW(any) || random_below(&seed, 8) == 0)
        gtk_window_close(any);
    else
        gtk_window_set_default_size(any, ONE_OF(sizes), ONE_OF(sizes));
    return true;
}

static const struct {
    const char *name;
    unsigned weight;
    MakeMove make;
} moves[] = {
    {"run an action", 500, run_action},
    {"open a file", 100, open_file},
    {"click a button", 200, click_button},
    {"use a chart", 400, use_chart},
    {"use a presentation", 200, use_presentation},
    {"type", 200, type_something},
    {"resize or close a window", 100, handle_window},
};

void add_quick_moves(void)
{
    for (size_t i = 0; i < LENGTH_OF(moves); i++)
        add_move(moves[i].name, moves[i].weight, moves[i].make, NULL);
}

void make_quick_move(RamureWindow *window)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(window)))
        ONE_OF(moves).make(window, NULL);
}
