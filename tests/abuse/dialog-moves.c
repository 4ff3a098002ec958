/* Moves that open a dialog or a window, and close it: one for each way in which it can close. */
#include "check.h"
#include "driving.h"
#include "inputs.h"
#include "moves.h"
#include "widgets.h"

#include "app/desktop/open-contents.h"
#include "app/files/files.h"
#include "app/widgets/widgets.h"
#include "app/window/batch.h"

#define CLICK_INTERVAL_MS 200
#define MAX_TRIES 10

/* ---- Finding --------------------------------------------------------------------------------- */

static char *title_of(GtkWindow *window)
{
    char *title = NULL;

    if (GTK_IS_SHORTCUTS_WINDOW(window))
        return g_strdup("Shortcuts");
    g_object_get(window, GTK_IS_MESSAGE_DIALOG(window) ? "text" : "title", &title, NULL);
    return title ? title : g_strdup("");
}

/* No reference is kept, since that would hide a use of the window after it is freed. */
static GtkWindow *find_window(const char *pattern)
{
    g_autoptr(GPtrArray) windows = widgets_on_screen(GTK_TYPE_WINDOW);

    for (guint i = 0; i < windows->len; i++) {
        g_autofree char *title = title_of(windows->pdata[i]);
        if (!RAMURE_IS_WINDOW(windows->pdata[i]) && g_pattern_match_simple(pattern, title))
            return windows->pdata[i];
    }
    return NULL;
}

/* A button goes by its label, or else by its action. */
static GtkWidget *find_button(GtkWidget *widget, const char *name)
{
    GtkWidget *found = NULL;

    if (!gtk_widget_get_visible(widget))
        return NULL;
    if (GTK_IS_BUTTON(widget) &&
        (g_strcmp0(gtk_button_get_label(GTK_BUTTON(widget)), name) == 0 ||
         g_strcmp0(gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)), name) == 0))
        return widget;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_button(child, name);
    return found;
}

static bool click(GtkWindow *window, const char *name)
{
    GtkWidget *button = window ? find_button(GTK_WIDGET(window), name) : NULL;

    if (!button || !gtk_widget_is_sensitive(button))
        return false;
    g_signal_emit_by_name(button, "clicked");
    return true;
}

/* ---- Opening --------------------------------------------------------------------------------- */

static bool act_on_check_screen(RamureWindow *window, const char *action)
{
    return activate(window, "check") &&
           gtk_widget_activate_action(GTK_WIDGET(window), action, NULL);
}

static bool export_marks(RamureWindow *window, const char *name)
{
    RamureChecker *checker = ramure_window_get_checker(window);
    g_autoptr(GFile) file = g_file_new_for_path(name);
    GSList twice = {file, &(GSList){file, NULL}};

    if (!activate(window, "check"))
        return false;
    ramure_checker_set_original(checker, NULL, "ab");
    ramure_checker_take(checker, &twice, GIVEN_TO_CHECK);
    return WAIT_UNTIL(ramure_checker_get_selection(checker)) &&
           act_on_check_screen(window, "check.export");
}

static GPtrArray *files_named(const char *names)
{
    g_auto(GStrv) paths = g_strsplit(names, " ", -1);
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);

    for (char **path = paths; *path; path++) {
        g_autofree char *lent = g_str_has_prefix(*path, "lent:") ? lent_path(*path + 5) : NULL;
        g_ptr_array_add(files, g_file_new_for_path(lent ? lent : *path));
    }
    return files;
}

static bool compress(RamureWindow *window, const char *names)
{
    g_autoptr(GPtrArray) files = files_named(names);

    ramure_job_add_files(ramure_window_get_job(window), files, NULL,
                         (Conversion){OPERATION_COMPRESS, .method = HUF_METHOD_ADAPTIVE});
    return true;
}

static bool is_job_at_rest(RamureWindow *window)
{
    return !window_is_open(GTK_WINDOW(window)) ||
           !ramure_job_get_totals(ramure_window_get_job(window))->is_busy;
}

static bool click_on_files_screen(RamureWindow *window, const char *names, const char *button)
{
    if (!compress(window, names) || !activate(window, "files") ||
        !WAIT_UNTIL(is_job_at_rest(window)))
        return false;
    WAIT_AT_MOST(100, false); /* for the rows, which follow their job in the next frames */
    return WAIT_UNTIL(find_button(GTK_WIDGET(window), button)) && click(GTK_WINDOW(window), button);
}

static bool choose_place(RamureWindow *window, const char *names)
{
    return click_on_files_screen(window, names, "Choose Where to Save…");
}

static bool save_elsewhere(RamureWindow *window, const char *names)
{
    return click_on_files_screen(window, names, "job.save-elsewhere");
}

/* An output left by an earlier move would bring a second question, which would take the keys. */
static bool close_while_compressing(RamureWindow *window, const char *name)
{
    g_autofree char *output = g_strconcat(name, ".HUF", NULL);

    remove(output);
    compress(window, name);
    gtk_window_close(GTK_WINDOW(window));
    return true;
}

static bool close_changed_lesson(RamureWindow *window, const char *name)
{
    RamureSession *session = ramure_window_get_session(window);
    g_autoptr(GFile) file = g_file_new_for_path(name);

    CHECK(g_file_set_contents(name, "[Ramure Lesson]\nversion=1\n[Source]\nkind=text\ncontent=ab",
                              -1, NULL));
    ramure_session_open_file(session, file);
    if (!WAIT_UNTIL(!ramure_session_is_loading(session)))
        return false;
    g_object_set(session, "text", "abc", NULL);
    gtk_window_close(GTK_WINDOW(window));
    return true;
}

/* The copy of a silent pipe goes on until it is cancelled. */
static bool open_slowly(RamureWindow *window, const char *name)
{
    open_contents(GTK_WINDOW(window), &(Source){SOURCE_HUF, name, .name = "slow.txt"});
    return true;
}

/* A source that has just been opened has not been compared yet. */
static bool print_too_soon(RamureWindow *window, const char *action)
{
    RamureSession *session = ramure_window_get_session(window);

    g_object_set(session, "page", PAGE_OVERVIEW, NULL);
    ramure_session_open_typed(session, SOURCE_TEXT, "too soon");
    return WAIT_UNTIL(!ramure_session_is_loading(session)) && activate(window, action);
}

/* ---- The dialogs ----------------------------------------------------------------------------- */

/* Any other way to close is the name of a button. */
static const char ESCAPE[] = "Escape";
static const char REQUEST[] = "a close request";
static const char PARENT[] = "the end of its parent";

typedef struct {
    const char *title; /* a pattern */
    bool (*open)(RamureWindow *window, const char *argument);
    const char *argument;
    const char *ways_to_close[7];
} Dialog;

#define USUAL_WAYS ESCAPE, REQUEST, PARENT

static const Dialog dialogs[] = {
    {"Exercises",
     activate,
     "exercises",
     {USUAL_WAYS, "Open the First", "Print…", "Export as PDF…"}},
    {"Worksheet", activate, "worksheet", {USUAL_WAYS, "Print…", "Export as PDF…"}},
    {"About Ramure", activate, "about", {USUAL_WAYS, "window.close"}},
    {"Shortcuts", activate, "show-help-overlay", {USUAL_WAYS, "window.close"}},
    {"Presentation", activate, "lesson", {USUAL_WAYS, "slide.leave"}},
    {"Print", activate, "print::histogram", {USUAL_WAYS, "_Cancel"}},
    {"*Cannot print", print_too_soon, "print::compare", {USUAL_WAYS, "_Close"}},
    {"*Opening *", open_slowly, "silent", {USUAL_WAYS, "_Cancel"}},
    {"*Stop the work and close?",
     close_while_compressing,
     "huge",
     {USUAL_WAYS, "_Keep Working", "_Stop and Close"}},
    {"Open a File", activate, "open", {USUAL_WAYS, "_Cancel", "_Open"}},
    {"Open a File", activate, "open-weights", {"_Cancel", "_Open"}},
    {"Choose the Original",
     act_on_check_screen,
     "check.choose-original",
     {PARENT, "_Cancel", "_Open"}},
    {"Choose Files", act_on_check_screen, "check.choose-files", {USUAL_WAYS, "_Cancel", "_Open"}},
    {"Export the Marks", export_marks, "twice.HUF", {PARENT, "_Cancel", "_Save"}},
    {"Save As", activate, "save-as", {USUAL_WAYS, "_Cancel", "_Save"}},
    {"Save the Lesson", activate, "save-lesson-as", {USUAL_WAYS, "_Cancel"}},
    {"*Save the changes to *",
     close_changed_lesson,
     "changed.ramure",
     {USUAL_WAYS, "_Cancel", "Do_n’t Save", "_Save"}},
    {"Export", activate, "export::tree.svg", {USUAL_WAYS, "_Cancel", "_Save"}},
    {"Choose Where to Save", compress, "lent:first", {USUAL_WAYS, "_Cancel", "_Save"}},
    {"Choose Where to Save",
     choose_place,
     "lent:first lent:second",
     {USUAL_WAYS, "_Cancel", "_Save Here"}},
    {"Choose Where to Save", save_elsewhere, "twice", {PARENT, "_Cancel", "_Save Here"}},
    {"Choose a Folder", activate, "open-folder", {PARENT, "_Cancel"}},
};

void check_dialogs_are_known(void)
{
    g_autoptr(GPtrArray) windows = widgets_on_screen(GTK_TYPE_WINDOW);

    for (guint i = 0; i < windows->len; i++) {
        g_autofree char *title = title_of(windows->pdata[i]);
        /* Messages differ only in their words. */
        bool is_known =
            RAMURE_IS_WINDOW(windows->pdata[i]) || GTK_IS_MESSAGE_DIALOG(windows->pdata[i]);

        for (size_t k = 0; k < LENGTH_OF(dialogs); k++)
            is_known |= g_pattern_match_simple(dialogs[k].title, title);
        if (!is_known)
            check_fail(__FILE__, __LINE__, "\"%s\" is missing from the table of dialogs", title);

        GtkWindow *parent = gtk_window_get_transient_for(windows->pdata[i]);
        if (parent && !gtk_widget_get_visible(GTK_WIDGET(parent)))
            check_fail(__FILE__, __LINE__, "\"%s\" comes from a window that has closed", title);
    }
}

/* ---- Closing --------------------------------------------------------------------------------- */

bool clear_the_way(RamureWindow *window)
{
    RamureSession *session = ramure_window_get_session(window);
    g_autoptr(GPtrArray) windows = widgets_on_screen(GTK_TYPE_WINDOW);

    for (guint i = 0; i < windows->len; i++) {
        if (RAMURE_IS_WINDOW(windows->pdata[i]))
            ramure_job_do_to_all(ramure_window_get_job(windows->pdata[i]), COMMAND_CANCEL);
        else
            gtk_window_close(windows->pdata[i]);
    }
    g_ptr_array_set_size(windows, 0);
    if (!ramure_session_has_tree(session) || !ramure_session_can_convert(session))
        activate(window, "example::sentence");
    return WAIT_UNTIL(!window_is_open(GTK_WINDOW(window)) ||
                      (!ramure_session_is_loading(session) && is_job_at_rest(window))) &&
           window_is_open(GTK_WINDOW(window)) && ramure_session_has_tree(session);
}

bool choose_file(const char *title, const char *name)
{
    if (!WAIT_UNTIL(find_window(title)))
        return false;

    GtkFileChooser *chooser = GTK_FILE_CHOOSER(find_window(title));
    g_autoptr(GFile) here = g_file_new_for_path(".");
    g_autoptr(GFile) file = g_file_new_for_path(name);

    if (gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_OPEN)
        gtk_file_chooser_set_file(chooser, file, NULL);
    else
        gtk_file_chooser_set_current_folder(chooser, here, NULL);
    if (gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE)
        gtk_file_chooser_set_current_name(chooser, g_file_peek_path(file));

    /* A chooser lets its button pass while it reads a folder, hence the repeats. */
    for (unsigned waited = 0; waited < patience_ms; waited += CLICK_INTERVAL_MS) {
        if (WAIT_AT_MOST(CLICK_INTERVAL_MS, !find_window(title)))
            return true;
        GtkWidget *button =
            gtk_dialog_get_widget_for_response(GTK_DIALOG(find_window(title)), GTK_RESPONSE_ACCEPT);
        if (gtk_widget_is_sensitive(button))
            g_signal_emit_by_name(button, "clicked");
    }
    return false;
}

static bool accept(const Dialog *dialog, const char *button)
{
    static unsigned count;
    g_autofree char *new_name = g_strdup_printf("saved-%u", ++count);

    return choose_file(dialog->title, g_str_equal(button, "_Open") ? "lone.HUF" : new_name);
}

static bool close_by(const char *way, const Dialog *dialog, RamureWindow *main_window)
{
    GtkWindow *window = find_window(dialog->title);

    if (!window)
        return false;
    if (way == ESCAPE)
        return press_key(window, "Escape");
    if (way == REQUEST) {
        gtk_window_close(window);
        return true;
    }
    if (way == PARENT) {
        GtkWindow *parent = gtk_window_get_transient_for(window);
        job_guard_stop_and_close(parent ? parent : GTK_WINDOW(main_window)); /* as a signal does */
        release_window();
        return true;
    }
    if (GTK_IS_FILE_CHOOSER(window) && !g_str_equal(way, "_Cancel"))
        return find_button(GTK_WIDGET(window), way) && accept(dialog, way);
    return click(window, way);
}

typedef struct {
    const Dialog *dialog;
    const char *way;
} Visit;

static bool open_and_close(RamureWindow *window, const void *detail)
{
    const Visit *visit = detail;
    const Dialog *dialog = visit->dialog;

    if (!clear_the_way(window) || !dialog->open(window, dialog->argument) ||
        !WAIT_UNTIL(find_window(dialog->title)))
        return false;
    /* Some close before they are first drawn, and some after the window behind has changed. */
    WAIT_AT_MOST(40 * (gint64)random_below(&seed, 3), false);
    if (random_below(&seed, 3) == 0)
        make_quick_move(window);
    return close_by(visit->way, dialog, window) && WAIT_UNTIL(!find_window(dialog->title));
}

/* A button of the last job may still be on screen, and then does nothing. */
static bool open_surely(RamureWindow *window, const Dialog *dialog)
{
    for (int tries = 1; tries <= MAX_TRIES; tries++) {
        CHECK(clear_the_way(window));
        ramure_job_clear(ramure_window_get_job(window));
        if (dialog->open(window, dialog->argument) &&
            WAIT_AT_MOST(1000 * (gint64)tries, find_window(dialog->title)))
            return true;
    }
    return false;
}

void check_keys_after_dialogs(RamureWindow *window)
{
    for (const Dialog *dialog = dialogs; dialog < dialogs + LENGTH_OF(dialogs); dialog++) {
        if (dialog->ways_to_close[0] != ESCAPE)
            continue; /* another row has the same dialog */
        if (!open_surely(window, dialog))
            check_fail(__FILE__, __LINE__, "\"%s\" never opened", dialog->title);

        /* A dialog may not yet have the keys, and then hears no Escape. */
        for (int tries = 0;
             tries < MAX_TRIES && !WAIT_AT_MOST(tries ? 1500 : 100, !find_window(dialog->title));
             tries++)
            close_by(ESCAPE, dialog, window);
        CHECK(!find_window(dialog->title));
        check_keys_reach(GTK_WINDOW(window), dialog->title);
    }
}

static bool open_and_close_menu(RamureWindow *window, const void *unused)
{
    g_autoptr(GtkWidget) button = clear_the_way(window) ? any_widget(GTK_TYPE_MENU_BUTTON) : NULL;

    if (!button || !gtk_widget_is_sensitive(button) || gtk_widget_get_width(button) == 0)
        return false;
    gtk_menu_button_popup(GTK_MENU_BUTTON(button));

    GtkWidget *menu = GTK_WIDGET(gtk_menu_button_get_popover(GTK_MENU_BUTTON(button)));
    bool has_closed = menu && gtk_widget_get_visible(menu) &&
                      press_key(GTK_WINDOW(gtk_widget_get_root(button)), "Escape") &&
                      WAIT_UNTIL(!gtk_widget_get_visible(menu));
    gtk_menu_button_popdown(GTK_MENU_BUTTON(button));
    return has_closed;
}

static bool answer_conflict(RamureWindow *window, const void *button)
{
    return clear_the_way(window) && click_on_files_screen(window, "twice", button) &&
           WAIT_UNTIL(is_job_at_rest(window));
}

static bool compress_and_undo(RamureWindow *window, const void *unused)
{
    remove("lone.HUF.HUF");
    return clear_the_way(window) && compress(window, "lone.HUF") &&
           WAIT_UNTIL(is_job_at_rest(window)) && access("lone.HUF.HUF", F_OK) == 0 &&
           click(GTK_WINDOW(window), "job.undo") && WAIT_UNTIL(access("lone.HUF.HUF", F_OK) != 0);
}

/* It fails, so its window stays until it is closed. */
static bool start_batch(RamureWindow *window, const void *unused)
{
    static ExitStatus status;
    g_autoptr(GPtrArray) files = files_named("bad.HUF");
    GtkApplication *application = GTK_APPLICATION(g_application_get_default());

    status = EXIT_OK;
    batch_run(application, files, (Conversion){.operation = OPERATION_UNPACK}, &status);

    g_autoptr(RamureWindow) batch = g_object_ref(gtk_application_get_windows(application)->data);
    bool has_failed = WAIT_UNTIL(is_job_at_rest(batch)) && status == EXIT_ERROR;
    gtk_window_close(GTK_WINDOW(batch));
    return has_failed;
}

void add_dialog_moves(void)
{
    static Visit visits[LENGTH_OF(dialogs)][LENGTH_OF(dialogs->ways_to_close)];

    for (size_t i = 0; i < LENGTH_OF(dialogs); i++) {
        for (size_t k = 0; dialogs[i].ways_to_close[k]; k++) {
            visits[i][k] = (Visit){&dialogs[i], dialogs[i].ways_to_close[k]};
            g_autofree char *name = g_strdup_printf("close \"%s\" (%s) by %s", dialogs[i].title,
                                                    dialogs[i].argument, visits[i][k].way);
            add_move(name, 1, open_and_close, &visits[i][k]);
        }
    }
    add_move("skip a file", 1, answer_conflict, "Skip");
    add_move("keep both files", 1, answer_conflict, "Keep Both");
    add_move("replace a file", 1, answer_conflict, "Replace");
    add_move("undo a job", 2, compress_and_undo, NULL);
    add_move("start a batch", 1, start_batch, NULL);
    add_move("close a menu by Escape", 10, open_and_close_menu, NULL);
}
