/* The Check screen: what is checked against what, the totals, a table of the verdicts, and the one
 * that is selected. With no file yet, and during a drag, it shows two targets instead. */
#include "app/check/check.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "study/marking/totals.h"
#include "study/report/problem-text.h"

#define WATCH_INTERVAL_MS 500

struct _RamureCheckScreen {
    GtkBox parent;
    GtkStack *pages;
    GtkWidget *files_card;
    GtkWidget *original_card;
    GtkLabel *files_name;
    GtkLabel *original_name;
    GtkLabel *heading;
    GtkLabel *figures;
    GtkProgressBar *progress;
    GtkWidget *results;
    RamureMarksTable *table;
    RamureVerdictPane *verdict;

    RamureChecker *checker;
    bool is_hovered;
};

G_DEFINE_FINAL_TYPE(RamureCheckScreen, ramure_check_screen, GTK_TYPE_BOX)

static char *name_files(GPtrArray *files)
{
    return files->len == 1 ? file_display_name(files->pdata[0])
                           /* Translators: a number of files or folders. */
                           : format_plural("%s item", "%s items", files->len);
}

static char *name_original(RamureChecker *checker)
{
    const Marks *marks = ramure_checker_get_marks(checker);
    size_t beside = 0;

    for (size_t i = 0; marks && i < marks->count; i++)
        beside += marks->marks[i].original != NULL;
    if (ramure_checker_get_original(checker))
        return file_display_name(ramure_checker_get_original(checker));
    /* Translators: each follows “Original:”. */
    if (ramure_checker_has_typed_original(checker))
        return g_strdup(_("the typed text"));
    if (beside == 1 && marks->count == 1)
        return g_filename_display_basename(marks->marks[0].original);
    return g_strdup(beside > 0 ? _("beside each file") : C_("original", "none"));
}

static bool has_file_without_original(const Marks *marks)
{
    for (size_t i = 0; i < marks->count; i++)
        if (marks->marks[i].finding.grade == GRADE_UNDAMAGED)
            return true;
    return false;
}

static void show_summary(RamureCheckScreen *self, CheckerState state, const Marks *marks)
{
    char *heading = NULL;
    char *figures = NULL;

    if (state == CHECKER_CANCELLED) {
        heading = g_strdup(_("The check was cancelled"));
    } else if (marks && marks->problem) {
        heading = g_strdup(_("Nothing was checked"));
        figures = describe_problem(marks->problem);
    } else if (marks && marks->count > 1) {
        heading = describe_passes(marks);
        figures = describe_failures(marks);
        append_sentence(&figures, describe_commonest_causes(marks));
        if (has_file_without_original(marks))
            append_sentence(
                &figures,
                g_strdup(_("Without its original, a file may be sound and still wrong.")));
    } else {
        heading =
            g_strdup(marks ? _("Ramure checks again whenever the file changes") : _("Checking…"));
    }
    widget_set_css_class(GTK_WIDGET(self->heading), "job-heading",
                         !marks || marks->count != 1 || marks->problem);
    gtk_widget_set_visible(GTK_WIDGET(self->figures), figures != NULL);
    label_take_text(self->heading, heading);
    label_take_text(self->figures, figures);
}

static void show_page(RamureCheckScreen *self)
{
    bool shows_targets =
        self->is_hovered || ramure_checker_get_state(self->checker) == CHECKER_WITHOUT_FILES;

    stack_show(self->pages, shows_targets ? "targets" : "results");
}

static void show_checker(RamureCheckScreen *self)
{
    CheckerState state = ramure_checker_get_state(self->checker);
    const Marks *marks = ramure_checker_get_marks(self->checker);

    label_take_text(self->files_name, name_files(ramure_checker_get_files(self->checker)));
    label_take_text(self->original_name, name_original(self->checker));
    show_summary(self, state, marks);

    /* It keeps its room, so that nothing moves when a file is checked again. */
    gtk_widget_set_opacity(GTK_WIDGET(self->progress), state == CHECKER_BUSY);
    gtk_widget_set_visible(self->results, ramure_checker_get_selection(self->checker) != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->table), marks && marks->count > 1);
    show_page(self);
}

static void show_progress(gpointer screen)
{
    RamureCheckScreen *self = screen;

    gtk_progress_bar_set_fraction(self->progress, ramure_checker_get_fraction(self->checker));
}

Giving ramure_check_screen_hover(RamureCheckScreen *self, double x)
{
    g_return_val_if_fail(RAMURE_IS_CHECK_SCREEN(self), GIVEN_TO_CHECK);

    bool is_left = 2 * x <= gtk_widget_get_width(GTK_WIDGET(self));

    widget_set_css_class(self->files_card, "aimed", is_left);
    widget_set_css_class(self->original_card, "aimed", !is_left);
    self->is_hovered = true;
    show_page(self);
    return is_left ? GIVEN_TO_CHECK : GIVEN_AS_ORIGINAL;
}

void ramure_check_screen_end_hover(RamureCheckScreen *self)
{
    g_return_if_fail(RAMURE_IS_CHECK_SCREEN(self));

    gtk_widget_remove_css_class(self->files_card, "aimed");
    gtk_widget_remove_css_class(self->original_card, "aimed");
    self->is_hovered = false;
    show_page(self);
}

static void watch_while_shown(RamureCheckScreen *self)
{
    ramure_checker_watch(self->checker,
                         gtk_widget_get_mapped(GTK_WIDGET(self)) ? WATCH_INTERVAL_MS : 0);
}

void ramure_check_screen_follow(RamureCheckScreen *self, RamureChecker *checker)
{
    g_return_if_fail(RAMURE_IS_CHECK_SCREEN(self));
    g_return_if_fail(RAMURE_IS_CHECKER(checker));

    follow_object(&self->checker, checker, self);
    follow_signal(checker, "changed", show_checker, self);
    g_signal_connect_after(self, "map", G_CALLBACK(watch_while_shown), NULL);
    g_signal_connect_after(self, "unmap", G_CALLBACK(watch_while_shown), NULL);
    ramure_marks_table_follow(self->table, checker);
    ramure_verdict_pane_follow(self->verdict, checker);
    progress_bar_follow(self->progress, show_progress, self);
    show_checker(self);
}

static void dispose(GObject *object)
{
    g_signal_handlers_disconnect_by_func(object, watch_while_shown, NULL);
    follow_object(&RAMURE_CHECK_SCREEN(object)->checker, NULL, object);
    template_dispose(object);
}

static void ramure_check_screen_class_init(RamureCheckScreenClass *class)
{
    ENSURE_TYPES(RAMURE_TYPE_MARKS_TABLE, RAMURE_TYPE_VERDICT_PANE);
    template_set(class, "check-screen.ui");
    BIND_CHILDREN(class, RamureCheckScreen, pages, files_card, original_card, files_name,
                  original_name, heading, figures, progress, results, table, verdict);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_check_screen_init(RamureCheckScreen *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_fix_button_names(GTK_WIDGET(self));
}
