#include "app/window/check-window.h"

#include "app/desktop/choosers.h"
#include "app/model/files.h"
#include "app/model/job-list.h"
#include "app/model/progress.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "app/window/window.h"
#include "study/base/i18n.h"
#include "study/marking/check.h"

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
    GPtrArray *rows; /* of Verdict */
    RamureProgress *progress;
};

G_DEFINE_FINAL_TYPE(RamureCheckWindow, ramure_check_window, GTK_TYPE_WINDOW)

typedef struct {
    GFile *file; /* NULL for the typed text */
    char *cells[3];
} Verdict;

static void free_verdict(gpointer data)
{
    Verdict *verdict = data;
    g_clear_object(&verdict->file);
    for (size_t i = 0; i < G_N_ELEMENTS(verdict->cells); i++)
        g_free(verdict->cells[i]);
    g_free(verdict);
}

/* A worker's own copy of what to check. */
typedef struct {
    GFile *original;
    char *original_text;
    GPtrArray *files;
} Order;

static void free_order(gpointer data)
{
    Order *order = data;
    g_clear_object(&order->original);
    g_free(order->original_text);
    g_ptr_array_unref(order->files);
    g_free(order);
}

/* Takes the detail. */
static void add_row(GPtrArray *rows, GFile *file, Finding finding)
{
    const char *sign = grade_status(finding.grade) == HUF_OK ? "✓"
                       : grade_status(finding.grade) < 0     ? "✗"
                                                             : "!";
    Verdict *verdict = g_new(Verdict, 1);
    *verdict = (Verdict){file ? g_object_ref(file) : NULL,
                         {file ? file_display_name(file) : g_strdup(""),
                          g_strdup_printf("%s\u00A0%s", sign, grade_title(finding.grade)),
                          finding.detail}};
    g_ptr_array_add(rows, verdict);
}

static void check_in_thread(GTask *task, gpointer window, gpointer data, GCancellable *progress)
{
    const Order *order = data;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
    GPtrArray *rows = g_ptr_array_new_with_free_func(free_verdict);
    AUTO_BYTES original = {0};
    char *problem = NULL;
    g_autofree char *original_path =
        order->original ? file_source_path(order->original, &problem) : NULL;
    bool has_original = original_path || order->original_text;
    if (has_original)
        problem = check_load(&(Source){.path = original_path, .text = order->original_text},
                             &options, &original);
    if (problem)
        add_row(rows, order->original, (Finding){GRADE_UNREAD, problem});

    g_autoptr(GPtrArray) jobs = job_list_new(order->files, DECOMPRESS, progress);
    for (guint i = 0; i < jobs->len && !problem; i++) {
        GFile *file = ramure_job_get_source(jobs->pdata[i]);
        char *refusal =
            ramure_job_is_over(jobs->pdata[i]) ? ramure_job_describe_state(jobs->pdata[i]) : NULL;
        g_autofree char *path = refusal ? NULL : file_source_path(file, &refusal);
        add_row(rows, file,
                path ? check_file(path, has_original ? &original : NULL, &options)
                     : (Finding){GRADE_UNREAD, refusal});
    }
    g_task_return_pointer(task, rows, (GDestroyNotify)g_ptr_array_unref);
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    const Verdict *verdict = RAMURE_CHECK_WINDOW(owner)->rows->pdata[row];
    return g_strdup(verdict->cells[column]);
}

static void on_row_activated(RamureCheckWindow *self, guint row)
{
    const Verdict *verdict = self->rows->pdata[row];
    if (!verdict->file)
        return;
    RamureWindow *window = ramure_window_new(gtk_window_get_application(GTK_WINDOW(self)));
    g_action_group_activate_action(G_ACTION_GROUP(window), "page", g_variant_new_string("bits"));
    ramure_window_open(window, verdict->file);
    gtk_window_present(GTK_WINDOW(window));
}

static void on_checked(GObject *source, GAsyncResult *result, gpointer window)
{
    GPtrArray *rows = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!rows)
        return; /* cancelled, and the window may be gone */
    RamureCheckWindow *self = window;
    g_clear_pointer(&self->rows, g_ptr_array_unref);
    self->rows = rows;
    ramure_table_view_reset(self->table, rows->len);
    gtk_widget_set_visible(self->hint, rows->len == 0);
    gtk_spinner_stop(self->spinner);
}

static void stop(RamureCheckWindow *self)
{
    if (self->progress)
        g_cancellable_cancel(G_CANCELLABLE(self->progress));
    g_clear_object(&self->progress);
}

static void check_all(RamureCheckWindow *self)
{
    Order *order = g_new0(Order, 1);
    g_set_object(&order->original, self->original);
    order->original_text = g_strdup(self->original_text);
    order->files = g_ptr_array_ref(self->files);
    stop(self);
    self->progress = ramure_progress_new();
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(self->progress), on_checked, self);
    g_task_set_task_data(task, order, free_order);
    g_task_run_in_thread(task, check_in_thread);
    gtk_spinner_start(self->spinner);
}

static void set_original(RamureCheckWindow *self, GFile *file, const char *text)
{
    g_set_object(&self->original, file);
    g_free(self->original_text);
    self->original_text = g_strdup(text);
    label_take_text(
        self->original_name,
        file ? file_display_name(file)
             : g_strdup(text ? _("the typed text") : _("none: the files are only tested")));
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
    dialog_choose_source(GTK_WINDOW(self), self->original, on_original_chosen, NULL);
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
    RamureCheckWindow *self = g_object_new(RAMURE_TYPE_CHECK_WINDOW, "application",
                                           gtk_window_get_application(parent), NULL);
    g_autofree char *name = file ? file_display_name(file) : NULL;
    bool is_huf = file && has_huf_extension(name);
    if (is_huf)
        g_ptr_array_add(self->files, g_object_ref(file));
    set_original(self, is_huf ? NULL : file, text);
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    RamureCheckWindow *self = RAMURE_CHECK_WINDOW(object);
    stop(self);
    G_OBJECT_CLASS(ramure_check_window_parent_class)->dispose(object);
    g_clear_object(&self->original);
    g_clear_pointer(&self->original_text, g_free);
    g_clear_pointer(&self->files, g_ptr_array_unref);
    g_clear_pointer(&self->rows, g_ptr_array_unref);
}

static void ramure_check_window_class_init(RamureCheckWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);
    g_type_ensure(RAMURE_TYPE_TABLE_VIEW);
    SET_TEMPLATE(class, "check-window.ui");
    BIND_CHILD(class, RamureCheckWindow, original_name);
    BIND_CHILD(class, RamureCheckWindow, forget_original);
    BIND_CHILD(class, RamureCheckWindow, spinner);
    BIND_CHILD(class, RamureCheckWindow, hint);
    BIND_CHILD(class, RamureCheckWindow, table);
    BIND_CALLBACK(class, choose_files);
    BIND_CALLBACK(class, choose_original);
    BIND_CALLBACK(class, on_forget_original);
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
    g_signal_connect_swapped(ramure_table_view_get_view(self->table), "activate",
                             G_CALLBACK(on_row_activated), self);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(target));
}
