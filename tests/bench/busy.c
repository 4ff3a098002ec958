/* bench-busy FOLDER [CASE]: uses the real window at the limits of docs/limits.md, and prints the
 * longest that each step held the main loop, in ms. tests/bench/report.py fills the folder. */
#include "holds.h"
#include "widgets.h"

#include "app/application.h"
#include "app/charts/chart.h"
#include "app/frame/frame.h"
#include "app/model/lesson.h"
#include "app/pages/pages.h"
#include "app/presentation/presentation.h"
#include "app/widgets/table-view.h"
#include "app/window/window.h"
#include "base/startup.h"

#include <time.h>

/* A step is over once no thread has done much for this long. */
#define QUIET_MS 400
#define QUIET_SHARE 0.1

static const char *only_case;
static const char *current_case;
static GtkWidget *window;
static RamureSession *session;

static gboolean end_wait(gpointer flag)
{
    *(bool *)flag = true;
    return G_SOURCE_REMOVE;
}

static void run_for(guint ms)
{
    bool is_over = false;

    g_timeout_add(ms, end_wait, &is_over);
    while (!is_over)
        g_main_context_iteration(NULL, TRUE);
}

/* What the benchmark did to prepare the step does not count. */
static void start_step(void)
{
    run_for(1);
    longest_hold = 0;
}

static void end_step(const char *name)
{
    clock_t before = 0;

    do {
        before = clock();
        run_for(QUIET_MS);
    } while ((double)(clock() - before) / CLOCKS_PER_SEC > QUIET_SHARE * QUIET_MS / 1000);
    printf("%s\t%s\t%.0f\n", current_case, name, (double)longest_hold / 1000);
    fflush(stdout);
    longest_hold = 0;
}

static void act(const char *action, const char *parameter)
{
    GVariant *value = parameter ? g_variant_parse(NULL, parameter, NULL, NULL, NULL) : NULL;

    g_assert(g_action_group_get_action_enabled(G_ACTION_GROUP(window), action));
    g_action_group_activate_action(G_ACTION_GROUP(window), action, value);
    g_clear_pointer(&value, g_variant_unref);
}

/* Returns the first of this type on screen, which its parent keeps alive. */
static gpointer widget_of(GType type)
{
    g_autoptr(GPtrArray) found = widgets_on_screen(type);

    g_assert(found->len > 0);
    return found->pdata[0];
}

static void press(const char *label)
{
    g_autoptr(GPtrArray) buttons = widgets_on_screen(GTK_TYPE_BUTTON);

    for (guint i = 0; i < buttons->len; i++) {
        if (g_strcmp0(gtk_button_get_label(buttons->pdata[i]), label) == 0) {
            g_signal_emit_by_name(buttons->pdata[i], "clicked");
            end_step(label);
            return;
        }
    }
    g_error("no button is named %s", label);
}

static void open_file(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    ramure_session_open_file(session, file);
    end_step("open");
}

static void paste(const char *action, const char *path)
{
    g_autofree char *text = NULL;

    act(action, "' '");
    end_step("start typing");
    g_assert(g_file_get_contents(path, &text, NULL, NULL));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(window), text);
    start_step();
    g_signal_emit_by_name(widget_of(GTK_TYPE_TEXT_VIEW), "select-all", TRUE);
    g_signal_emit_by_name(widget_of(GTK_TYPE_TEXT_VIEW), "paste-clipboard");
    end_step("paste");
    g_assert(ramure_session_has_tree(session));
}

static void edit(void)
{
    GtkWidget *view = widget_of(GTK_TYPE_TEXT_VIEW);

    for (int i = 0; i < 12; i++) {
        g_signal_emit_by_name(view, "insert-at-cursor", " ");
        run_for(60);
    }
    end_step("12 keys");
    g_signal_emit_by_name(view, "select-all", TRUE);
    end_step("select all");
    g_signal_emit_by_name(view, "backspace");
    end_step("delete");
    gtk_widget_activate_action(view, "win.undo", NULL);
    end_step("undo");
}

static void step_through_charts(void)
{
    g_autoptr(GPtrArray) charts = widgets_on_screen(RAMURE_TYPE_CHART);

    for (guint i = 0; i < charts->len; i++) {
        if (!ramure_chart_has_layout(charts->pdata[i]))
            continue;
        for (int count = 1; count < 1000000; count *= 700) {
            ramure_chart_step(charts->pdata[i], count);
            run_for(300);
        }
        end_step(G_OBJECT_TYPE_NAME(charts->pdata[i]));
    }
}

static void sort_and_search(void)
{
    GtkColumnView *view = ramure_table_view_get_view(widget_of(RAMURE_TYPE_TABLE_VIEW));
    GListModel *columns = gtk_column_view_get_columns(view);

    for (guint i = 0; i < g_list_model_get_n_items(columns); i += 4) {
        g_autoptr(GtkColumnViewColumn) column = g_list_model_get_item(columns, i);

        gtk_column_view_sort_by_column(view, column, GTK_SORT_DESCENDING);
        end_step("sort");
    }
    gtk_editable_set_text(widget_of(GTK_TYPE_SEARCH_ENTRY), "10");
    end_step("search");
}

static void visit_every_slide(void)
{
    act("lesson", NULL);
    end_step("lesson");

    GtkWidget *presentation = widget_of(RAMURE_TYPE_PRESENTATION);
    for (const char *const *name = slide_names; *name; name++) {
        g_autofree char *step = g_strconcat("the slide ", *name, NULL);

        gtk_widget_activate_action(presentation, "slide.show", "s", *name);
        run_for(300);
        gtk_widget_activate_action(presentation, "slide.next", NULL);
        end_step(step);
    }
    gtk_window_close(GTK_WINDOW(presentation));
    end_step("leave");
}

static void visit_every_page(bool can_practise)
{
    sort_and_search();
    act("zoom-in", NULL);
    end_step("zoom");
    for (Page page = 0; page < PAGES; page++) {
        g_object_set(session, "page", page, NULL);
        end_step(page_names[page]);
        step_through_charts();
        if (page == PAGE_BUILD && can_practise) {
            press("Practise");
            press("Hint");
            press("Practise");
        }
    }
    g_object_set(session, "page", PAGE_OVERVIEW, NULL);
    end_step("overview");
    visit_every_slide();
}

static void largest_table(void)
{
    paste("type-weights", "table");
    visit_every_page(true);
    edit();
}

static void table_on_one_line(void)
{
    paste("type-weights", "line");
    edit();
}

static void longest_text(void)
{
    paste("type-text", "text");
    edit();
}

static void most_symbols(void)
{
    open_file("noise");
    act("block", "4");
    end_step("blocks of 4");
    visit_every_page(false);
    act("rule", "'canonical'");
    end_step("another rule");
}

static void largest_whole_tree(void)
{
    paste("type-weights", "leaves");
    press("Show All");
    step_through_charts();
    for (int i = 0; i < 30; i++) {
        act("zoom-out", NULL);
        run_for(100);
    }
    end_step("zoom out");
}

static void largest_proposal(void)
{
    paste("type-weights", "proposal");
    act("page", "'try'");
    end_step("try");
    gtk_editable_set_text(widget_of(GTK_TYPE_ENTRY), "010");
    end_step("type a code");
    act("rule", "'canonical'");
    end_step("another rule");
    act("page", "'overview'");
    end_step("overview");
    act("swap", NULL);
    end_step("swap");
}

static void most_trees(void)
{
    open_file("trees.gz");

    GtkWidget *controls = gtk_widget_get_first_child(widget_of(RAMURE_TYPE_TREE_BAR));
    gtk_menu_button_popup(GTK_MENU_BUTTON(gtk_widget_get_first_child(controls)));
    end_step("list");
    act("next-tree", NULL);
    end_step("first tree");
    gtk_menu_button_popdown(GTK_MENU_BUTTON(gtk_widget_get_first_child(controls)));
    act("tree", "999999");
    end_step("last tree");
    visit_every_page(true);
    act("example", "'abracadabrara'");
    end_step("leave the file");
}

static void largest_drop(void)
{
    g_autoptr(GDir) folder = g_dir_open("files", 0, NULL);
    g_autoslist(GFile) files = NULL;

    for (const char *name; (name = g_dir_read_name(folder));)
        files = g_slist_prepend(files, g_file_new_build_filename("files", name, NULL));
    gdk_clipboard_set(gtk_widget_get_clipboard(window), GDK_TYPE_FILE_LIST, files);
    start_step();
    act("paste", NULL);
    end_step("offer");

    RamureDropZones *zones = widget_of(RAMURE_TYPE_DROP_ZONES);
    ramure_drop_zones_hover(zones, gtk_widget_get_width(window) / 2.0, 0);
    ramure_drop_zones_release(zones);
    ramure_drop_zones_drop(zones, files);
    end_step("compress");

    GtkAdjustment *scrolling = gtk_scrollable_get_vadjustment(widget_of(GTK_TYPE_LIST_VIEW));
    gtk_adjustment_set_value(scrolling, gtk_adjustment_get_upper(scrolling) / 2);
    end_step("scroll to the middle");
    act("leave-files", NULL);
    end_step("leave the Files screen");
    act("files", NULL);
    end_step("come back");
    press("_Undo");
    act("leave-files", NULL);
    end_step("leave again");
    ramure_job_clear(ramure_window_get_job(RAMURE_WINDOW(window)));
    end_step("dismiss");
}

static void mark_a_class(void)
{
    RamureChecker *checker = ramure_window_get_checker(RAMURE_WINDOW(window));
    g_autoptr(GFile) class = g_file_new_for_path("class");
    g_autoptr(GFile) originals = g_file_new_for_path("originals");

    act("check", NULL);
    ramure_checker_set_original(checker, originals, NULL);
    ramure_checker_take(checker, &(GSList){class, NULL}, GIVEN_TO_CHECK);
    end_step("check");
    ramure_checker_select(checker, &ramure_checker_get_marks(checker)->marks[1000]);
    end_step("select a file");
    ramure_checker_check_again(checker);
    end_step("check again");
    ramure_checker_set_original(checker, NULL, NULL);
    end_step("turn the grid into a list");
    act("leave-files", NULL);
    end_step("leave the Check screen");
}

static gboolean run_cases(gpointer data)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } cases[] = {
        {"a table of 2 MiB and 65,536 rows", largest_table},
        {"a table of 2 MiB on one line", table_on_one_line},
        {"a text of 128 KiB", longest_text},
        {"a million symbols", most_symbols},
        {"Show All with 4,096 leaves", largest_whole_tree},
        {"a proposed code of 512 symbols", largest_proposal},
        {"a file of a million trees", most_trees},
        {"a drop of 10,000 files", largest_drop},
        {"a class of 200 students with 10 files each", mark_a_class},
    };

    window = widget_of(RAMURE_TYPE_WINDOW);
    session = ramure_window_get_session(RAMURE_WINDOW(window));
    start_timing_holds();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        current_case = cases[i].name;
        if (!only_case || strstr(current_case, only_case)) {
            act("example", "'abracadabrara'");
            end_step("a small example");
            cases[i].run();
        }
    }
    _Exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    use_users_language();
    g_assert(argc > 1 && chdir(argv[1]) == 0);
    only_case = argv[2];
    g_timeout_add(1500, run_cases, NULL);
    return ramure_application_run(1, argv);
}
