#include "app/window/window.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/desktop/recent.h"
#include "app/desktop/settings.h"
#include "app/files/files.h"
#include "app/frame/frame.h"
#include "app/pages/pages.h"
#include "app/session/size-watch.h"
#include "app/widgets/widgets.h"
#include "app/window/actions.h"
#include "app/window/incoming-data.h"
#include "app/window/shortcuts.h"
#include "base/i18n.h"
#include "base/text/label.h"

/* While another screen shows, the session is at its start. */
typedef enum {
    SCREEN_SESSION,
    SCREEN_FILES,
    SCREEN_CHECK,
} Screen;

static const struct {
    const char *page;
    const char *title;
} screens[] = {
    [SCREEN_FILES] = {"files", N_("Files")},
    /* Translators: the title of the screen on which files are checked. */
    [SCREEN_CHECK] = {"check", N_("Check")},
};

struct _RamureWindow {
    GtkApplicationWindow parent;
    GtkWidget *back_button;
    RamureConvertButton *convert_button;

    RamurePageSwitcher *switcher; /* in the header bar only while a document shows */
    GtkStack *states; /* a page for each SessionState, under its name, and for each screen */
    GtkLabel *loading_title;
    GtkProgressBar *loading_progress;
    RamureStartPage *start_page;
    RamureFailurePage *failure_page;
    RamureEditor *editor;
    RamureHeadlineBar *headline_bar;
    RamureOptionBar *option_bar;
    RamureTreeBar *tree_bar;
    RamurePageStack *pages;
    RamureNotices *notices;
    RamureNoticeLine *result_line;
    RamureFilesScreen *files_screen;
    RamureCheckScreen *check_screen;
    RamureJobBar *job_bar;
    RamureDropZones *drop_zones;

    RamureSession *session;
    RamureSizeWatch *size_watch;
    RamureJob *job;
    RamureChecker *checker;
    Screen screen;
    bool is_over_source; /* leaving that screen goes back to a source */
    ActionContext actions;
};

G_DEFINE_FINAL_TYPE(RamureWindow, ramure_window, GTK_TYPE_APPLICATION_WINDOW)

/* Returns NULL unless a document is on screen. */
static RamureDocument *shown_document(RamureWindow *self)
{
    bool is_shown = ramure_session_get_state(self->session) == SESSION_DOCUMENT;

    return is_shown ? ramure_session_get_document(self->session) : NULL;
}

static bool has_job(RamureWindow *self)
{
    return ramure_job_get_items(self->job)->len > 0 || ramure_job_get_totals(self->job)->is_busy;
}

static void show_job_bar(RamureWindow *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->job_bar),
                           has_job(self) && self->screen != SCREEN_FILES);
}

/* A dot marks a lesson that differs from its file. */
static void show_title(RamureWindow *self)
{
    RamureDocument *document = shown_document(self);
    const Setup *work = document ? ramure_session_get_work(self->session) : NULL;
    const char *other = document                         ? ramure_document_get_name(document)
                        : self->screen != SCREEN_SESSION ? _(screens[self->screen].title)
                                                         : "Ramure";
    g_autofree char *name = work && setup_lesson_file(work)
                                ? file_display_name(setup_lesson_file(work))
                                : g_strdup(other);
    g_autofree char *title =
        g_strconcat(work && setup_has_unsaved_lesson(work) ? "• " : "", name, NULL);

    gtk_window_set_title(GTK_WINDOW(self), title);
}

static void show_state(RamureWindow *self)
{
    SessionState state = ramure_session_get_state(self->session);
    RamureDocument *document = shown_document(self);

    if (state != SESSION_START)
        self->screen = SCREEN_SESSION;

    bool shows_session = self->screen == SCREEN_SESSION;
    stack_show(self->states,
               shows_session ? session_state_names[state] : screens[self->screen].page);
    gtk_widget_set_visible(self->back_button, !shows_session);
    gtk_header_bar_set_title_widget(GTK_HEADER_BAR(gtk_window_get_titlebar(GTK_WINDOW(self))),
                                    document ? GTK_WIDGET(self->switcher) : NULL);
    show_title(self);
    show_job_bar(self);
    if (state == SESSION_START && shows_session)
        gtk_widget_grab_focus(GTK_WIDGET(self->start_page));
}

static void show_screen(RamureWindow *self, Screen screen)
{
    if (self->screen == SCREEN_SESSION)
        self->is_over_source = ramure_session_get_state(self->session) != SESSION_START;
    ramure_session_go_to_start(self->session);
    self->screen = screen;
    show_state(self);

    /* On a button, a second press of the key that led here would cancel or undo something. */
    gtk_widget_grab_focus(gtk_stack_get_visible_child(self->states));
}

static void show_files(RamureWindow *self)
{
    if (self->screen != SCREEN_FILES && has_job(self))
        show_screen(self, SCREEN_FILES);
}

static void show_check(RamureWindow *self)
{
    ramure_drop_zones_hide(self->drop_zones);
    check_take_source(&self->actions);
    show_screen(self, SCREEN_CHECK);
}

static void go_to_start(RamureWindow *self)
{
    self->screen = SCREEN_SESSION;
    ramure_session_go_to_start(self->session);
    show_state(self);
}

static void go_home(RamureWindow *self)
{
    ramure_drop_zones_hide(self->drop_zones);
    go_to_start(self);
}

static void leave_screen(RamureWindow *self)
{
    if (self->screen != SCREEN_SESSION && self->is_over_source)
        ramure_session_go_back(self->session);
    if (self->screen != SCREEN_SESSION)
        go_to_start(self);
}

/* A lone result is about the source that it came from, or about itself. Several stay, so that each
 * can be looked at in turn. */
static bool is_job_outdated(RamureWindow *self, GFile *file)
{
    const GPtrArray *items = ramure_job_get_items(self->job);
    const Item *lone = items->len == 1 ? items->pdata[0] : NULL;

    if (!lone || !file)
        return lone != NULL;
    return !g_file_equal(file, lone->plan->source) &&
           !(item_output(lone) && g_strcmp0(g_file_peek_path(file), item_output(lone)->path) == 0);
}

static void on_loading_changed(RamureWindow *self)
{
    GFile *file = ramure_session_get_setup(self->session)->file;

    if (!ramure_session_is_loading(self->session))
        return;
    if (file) {
        g_autofree char *name = file_display_name(file);
        g_autofree char *quoted = quote_name(name);

        /* Translators: %s is the name of a file, in quotes. */
        label_take_text(self->loading_title, g_strdup_printf(_("Reading %s…"), quoted));
    }

    if (is_job_outdated(self, file))
        ramure_job_clear(self->job);
}

static void fade_while_text_is_faulty(RamureWindow *self)
{
    bool is_faulty = ramure_session_get_outcome(self->session)->text_problem != NULL;

    /* GTK would leave the focus in a field that can no longer take keys. */
    if (is_faulty)
        gtk_widget_grab_focus(GTK_WIDGET(self->editor));
    gtk_widget_set_sensitive(GTK_WIDGET(self->pages), !is_faulty);
}

static void on_opened(RamureWindow *self)
{
    const Setup *setup = ramure_session_get_setup(self->session);
    GFile *file = setup_lesson_file(setup) ? setup_lesson_file(setup) : setup_nearby_file(setup);

    if (file)
        recent_add(file);

    bool is_practised =
        ramure_document_get_practice(ramure_session_get_document(self->session)) != NULL;
    gtk_widget_grab_focus(file || setup->file || is_practised ? GTK_WIDGET(self->pages)
                                                              : GTK_WIDGET(self->editor));
}

static void update_actions(RamureWindow *self)
{
    convert_actions_update(&self->actions);
}

static void on_job_changed(RamureWindow *self)
{
    if (!has_job(self) && self->screen == SCREEN_FILES)
        leave_screen(self);
    show_job_bar(self);
    update_actions(self);
}

static void add_actions(RamureWindow *self)
{
    static const Action actions[] = {
        {"check", G_CALLBACK(show_check), NULL, NULL},
        {"files", G_CALLBACK(show_files), NULL, NULL},
        {"leave-files", G_CALLBACK(leave_screen), NULL, NULL},
        {"start", G_CALLBACK(go_home), NULL, NULL},
        {"show-help-overlay", G_CALLBACK(shortcuts_show), NULL, NULL},
        {0},
    };

    self->actions = (ActionContext){GTK_WINDOW(self),
                                    self->session,
                                    self->job,
                                    self->result_line,
                                    ramure_draft_keeper_new(self->session, recent_days_kept),
                                    self->checker,
                                    self->check_screen};
    actions_add(&self->actions, actions, self);
    source_actions_add(&self->actions);
    lesson_actions_add(&self->actions);
    convert_actions_add(&self->actions);
    export_actions_add(&self->actions);
    check_actions_add(&self->actions);
    job_actions_add(GTK_WINDOW(self), self->job);
    incoming_data_accept(&self->actions, self->drop_zones);
    paste_accept(&self->actions, self->drop_zones);

    follow_property(self->session, "can-convert", update_actions, self);
    follow_property(self->session, "file", update_actions, self);
    follow_property(self->session, "document", update_actions, self);
    follow_property(self->session, "problem", update_actions, self);
    update_actions(self);
}

static void take_method(RamureSizeWatch *size_watch)
{
    ramure_size_watch_set_method(size_watch, settings_get_method());
}

static void follow_session(RamureWindow *self)
{
    RamureSession *session = self->session;

    self->size_watch = ramure_size_watch_new(session);
    follow_signal(settings_get(), "changed::method", take_method, self->size_watch);
    take_method(self->size_watch);

    ramure_start_page_follow(self->start_page, session);
    ramure_convert_button_follow(self->convert_button, session);
    ramure_failure_page_follow(self->failure_page, session);
    ramure_notices_follow(self->notices, session);
    ramure_page_switcher_follow(self->switcher, session);
    ramure_editor_follow(self->editor, session);
    ramure_headline_bar_follow(self->headline_bar, session);
    ramure_option_bar_follow(self->option_bar, session);
    ramure_tree_bar_follow(self->tree_bar, session);
    ramure_page_stack_follow(self->pages, session, G_ACTION_MAP(self));

    g_object_bind_property(session, "fraction", self->loading_progress, "fraction",
                           G_BINDING_DEFAULT);
    follow_property(session, "state", show_state, self);
    follow_property(session, "document", show_state, self);
    follow_property(session, "loading", on_loading_changed, self);
    follow_property(session, "file", on_loading_changed, self);
    follow_property(session, "text-problem", fade_while_text_is_faulty, self);
    follow_signal(session, "work-changed", show_title, self);
    follow_signal(session, "opened", on_opened, self);
    follow_signal(session, "opened", ramure_notice_line_hide, self->result_line);
    follow_property(session, "state", ramure_notice_line_hide, self->result_line);
    show_state(self);
}

/* A batch hears of a change first, and so closes before an empty job leaves the Files screen. */
static void follow_job(RamureWindow *self)
{
    ramure_files_screen_follow(self->files_screen, self->job);
    ramure_job_bar_follow(self->job_bar, self->job);
    g_signal_connect_object(self->job, "changed", G_CALLBACK(on_job_changed), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    job_guard(GTK_WINDOW(self), self->job);
}

/* A clicker sends Page Down or Page Up, whichever widget has the focus. */
static gboolean step_page(GtkWidget *window, GVariant *count, gpointer unused)
{
    return ramure_page_stack_step(RAMURE_WINDOW(window)->pages, g_variant_get_int32(count));
}

RamureSession *ramure_window_get_session(RamureWindow *self)
{
    g_return_val_if_fail(RAMURE_IS_WINDOW(self), NULL);

    return self->session;
}

RamureJob *ramure_window_get_job(RamureWindow *self)
{
    g_return_val_if_fail(RAMURE_IS_WINDOW(self), NULL);

    return self->job;
}

RamureChecker *ramure_window_get_checker(RamureWindow *self)
{
    g_return_val_if_fail(RAMURE_IS_WINDOW(self), NULL);

    return self->checker;
}

bool ramure_window_shows_files(RamureWindow *self)
{
    g_return_val_if_fail(RAMURE_IS_WINDOW(self), false);

    return self->screen == SCREEN_FILES;
}

static void present_once(RamureWindow *self)
{
    g_signal_handlers_disconnect_by_func(self->session, present_once, self);
    g_action_group_activate_action(G_ACTION_GROUP(self), "resume", NULL);
}

void ramure_window_present_when_loaded(RamureWindow *self)
{
    g_return_if_fail(RAMURE_IS_WINDOW(self));

    follow_signal(self->session, "load-ended", present_once, self);
}

/* A dialog or a task may hold the window for a while after it has closed. */
static void unrealize(GtkWidget *widget)
{
    g_clear_object(&RAMURE_WINDOW(widget)->actions.drafts);
    GTK_WIDGET_CLASS(ramure_window_parent_class)->unrealize(widget);
}

static void dispose(GObject *object)
{
    RamureWindow *self = RAMURE_WINDOW(object);

    if (self->session) {
        g_signal_handlers_disconnect_by_data(self->session, self);
        g_signal_handlers_disconnect_by_data(self->job, self);
        g_clear_object(&self->actions.drafts);
        g_clear_object(&self->size_watch);
        g_clear_object(&self->session);
        g_clear_object(&self->job);
        g_clear_object(&self->checker);
    }
    template_dispose(object);
}

static void ramure_window_class_init(RamureWindowClass *class)
{
    shortcuts_add_to_windows(GTK_WIDGET_CLASS(class));
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Page_Down, 0, step_page, "i", 1);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Page_Up, 0, step_page, "i", -1);

    ENSURE_TYPES(RAMURE_TYPE_CONVERT_BUTTON, RAMURE_TYPE_DROP_ZONES, RAMURE_TYPE_EDITOR,
                 RAMURE_TYPE_FAILURE_PAGE, RAMURE_TYPE_NOTICES, RAMURE_TYPE_PAGE_SWITCHER,
                 RAMURE_TYPE_NOTICE_LINE, RAMURE_TYPE_OPTION_BAR, RAMURE_TYPE_PAGE_STACK,
                 RAMURE_TYPE_FILES_SCREEN, RAMURE_TYPE_JOB_BAR, RAMURE_TYPE_START_PAGE,
                 RAMURE_TYPE_HEADLINE_BAR, RAMURE_TYPE_TREE_BAR, RAMURE_TYPE_CHECK_SCREEN);
    template_set(class, "window.ui");
    BIND_CHILDREN(class, RamureWindow, convert_button, switcher, notices, result_line, states,
                  loading_title, loading_progress, failure_page, editor, headline_bar, option_bar,
                  tree_bar, pages, drop_zones);
    BIND_CHILDREN(class, RamureWindow, back_button, start_page, files_screen, check_screen,
                  job_bar);
    GTK_WIDGET_CLASS(class)->unrealize = unrealize;
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_window_init(RamureWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_fix_button_names(GTK_WIDGET(self));

    self->session = ramure_session_new();
    self->job = ramure_job_new();
    self->checker = ramure_checker_new();
    settings_remember_session(self->session);
    add_actions(self);
    follow_session(self);
    follow_job(self);
    ramure_check_screen_follow(self->check_screen, self->checker);
}

RamureWindow *ramure_window_new(GtkApplication *application)
{
    g_return_val_if_fail(GTK_IS_APPLICATION(application), NULL);

    RamureWindow *self = g_object_new(RAMURE_TYPE_WINDOW, "application", application, NULL);

    settings_remember_window(GTK_WINDOW(self));
    return self;
}
