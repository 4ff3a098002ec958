#include "app/window/check-window.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/jobs/file-checks.h"
#include "app/model/page-names.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamureCheckWindow {
    GtkWindow parent;
    GtkLabel *original_name;
    GtkWidget *forget_original;
    GtkSpinner *spinner;
    GtkWidget *hint;
    RamureTableView *table;

    GFile *original; /* either of these two, or neither */
    char *original_text;
    GPtrArray *files;
    GPtrArray *rows; /* of FileCheck */
    RamureProgress *progress;
};

G_DEFINE_FINAL_TYPE(RamureCheckWindow, ramure_check_window, GTK_TYPE_WINDOW)

enum {
    CHECK_COLUMN_FILE,
    CHECK_COLUMN_VERDICT,
    CHECK_COLUMN_DETAILS,
};

static char *cell_text(gpointer owner, guint row, guint column)
{
    static const char *const signs[] = {[EXIT_OK] = "✓", [EXIT_ERROR] = "✗", [EXIT_WARNING] = "!"};
    const FileCheck *check = RAMURE_CHECK_WINDOW(owner)->rows->pdata[row];
    Grade grade = check->finding.grade;

    if (column == CHECK_COLUMN_FILE)
        return check->file ? file_display_name(check->file) : g_strdup("");
    if (column == CHECK_COLUMN_VERDICT)
        return g_strdup_printf("%s\u00A0%s", signs[grade_exit_status(grade)], grade_title(grade));
    return g_strdup(check->finding.detail);
}

static void on_row_activated(RamureCheckWindow *self, guint row)
{
    FileCheck *check = row < self->rows->len ? self->rows->pdata[row] : NULL;

    if (check && check->file)
        g_application_open(g_application_get_default(), &check->file, 1, page_names[PAGE_BITS]);
}

static void on_checked(gpointer window, gpointer checks)
{
    RamureCheckWindow *self = window;
    GPtrArray *rows = g_ptr_array_ref(((FileChecks *)checks)->results);

    g_clear_pointer(&self->rows, g_ptr_array_unref);
    self->rows = rows;
    ramure_table_view_reset(self->table, rows->len);
    gtk_widget_set_visible(self->hint, rows->len == 0);
    gtk_spinner_stop(self->spinner);
}

static void check_all(RamureCheckWindow *self)
{
    progress_stop(&self->progress);
    self->progress = ramure_progress_new();
    check_files(self->files, self->original, self->original_text, self->progress, on_checked, self);
    gtk_spinner_start(self->spinner);
}

static void set_original(RamureCheckWindow *self, GFile *file, const char *text)
{
    g_set_object(&self->original, file);
    g_free(self->original_text);
    self->original_text = g_strdup(text);
    label_take_text(self->original_name,
                    file ? file_display_name(file)
                         /* Translators: each follows “Original:”. */
                         : g_strdup(text ? _("the typed text")
                                         : _("none yet. With it, Ramure can say what is wrong.")));
    gtk_widget_set_visible(self->forget_original, file || text);
    check_all(self);
}

/* A worker may hold the old list, so that one never changes. */
static void set_files(RamureCheckWindow *self, GPtrArray *files)
{
    g_ptr_array_unref(self->files);
    self->files = g_ptr_array_ref(files);
    check_all(self);
}

static void on_files_chosen(GtkWindow *window, GPtrArray *files)
{
    set_files(RAMURE_CHECK_WINDOW(window), files);
}

static void on_original_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    if (file)
        set_original(RAMURE_CHECK_WINDOW(window), file, NULL);
}

static void choose_files(RamureCheckWindow *self)
{
    dialog_choose_sources(GTK_WINDOW(self), self->original, on_files_chosen);
}

static void choose_original(RamureCheckWindow *self)
{
    GFile *near = self->original || self->files->len == 0 ? self->original : self->files->pdata[0];

    dialog_choose_source(GTK_WINDOW(self), _("Choose the Original"), near, on_original_chosen,
                         NULL);
}

static void on_forget_original(RamureCheckWindow *self)
{
    set_original(self, NULL, NULL);
}

static gboolean on_drop(RamureCheckWindow *self, const GValue *value)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    for (GSList *link = g_value_get_boxed(value); link; link = link->next)
        g_ptr_array_add(files, g_object_ref(link->data));
    set_files(self, files);
    return TRUE;
}

void ramure_check_window_open(GtkWindow *parent, GFile *file, const char *text)
{
    g_return_if_fail(GTK_IS_WINDOW(parent));
    g_return_if_fail(file == NULL || G_IS_FILE(file));

    RamureCheckWindow *self = g_object_new(RAMURE_TYPE_CHECK_WINDOW, "application",
                                           gtk_window_get_application(parent), NULL);
    g_autofree char *name = file ? file_display_name(file) : NULL;
    bool is_huf = file && has_compressed_extension(name);
    if (is_huf)
        g_ptr_array_add(self->files, g_object_ref(file));
    set_original(self, is_huf ? NULL : file, text);
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    RamureCheckWindow *self = RAMURE_CHECK_WINDOW(object);
    progress_stop(&self->progress);
    template_dispose(object);
    g_clear_object(&self->original);
    g_clear_pointer(&self->original_text, g_free);
    g_clear_pointer(&self->files, g_ptr_array_unref);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
}

static void ramure_check_window_class_init(RamureCheckWindowClass *class)
{
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
    g_type_ensure(RAMURE_TYPE_TABLE_VIEW);
    template_set(class, "check-window.ui");
    BIND_CHILDREN(class, RamureCheckWindow, original_name, forget_original, spinner, hint, table);
    BIND_CALLBACKS(class, choose_files, choose_original, on_forget_original);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_check_window_init(RamureCheckWindow *self)
{
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    self->files = g_ptr_array_new_with_free_func(g_object_unref);
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_table_view_set_up(self->table, _("Verdicts"), cell_text, self);
    ramure_table_view_add_column(self->table, _("File"), CELL_NAME);
    ramure_table_view_add_column(self->table, _("Verdict"), CELL_NAME);
    ramure_table_view_add_column(self->table, _("Details"), CELL_TEXT);
    follow_signal(ramure_table_view_get_view(self->table), "activate", on_row_activated, self);
    follow_signal(target, "drop", on_drop, self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
