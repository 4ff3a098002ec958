#include "app/pages/compare-page.h"

#include "app/base/progress.h"
#include "app/charts/comparison-chart.h"
#include "app/model/comparer.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "draw/charts/comparison-paint.h"
#include "study/compare/comparison-text.h"

#define BAR_COLUMN SIZE_COLUMNS
#define BUTTON_COLUMN (BAR_COLUMN + 1)

struct _RamureComparePage {
    RamurePage parent;
    GtkWidget *waiting;
    GtkLabel *message;
    GtkProgressBar *progress;
    GtkWidget *results;
    RamureChart *chart;
    GtkWidget *table_scroller;
    GtkGrid *table;
    GtkLabel *curve_note;
    RamureDocument *document;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamureComparePage, ramure_compare_page, RAMURE_TYPE_PAGE)

static GtkWidget *add_cell(RamureComparePage *self, const char *text, SizeColumn column, int row,
                           const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign",
                                    column == SIZE_TITLE ? 0.0 : 1.0, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_grid_attach(self->table, label, (int)column, row, 1, 1);
    return label;
}

static void add_button(RamureComparePage *self, huf_method method, int row)
{
    /* Translators: a button, for screen readers. %s is the name of a method. */
    g_autofree char *name = g_strdup_printf(_("Compress this way: %s"), method_title(method));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", gtk_label_new(_("Compress")),
                                     "action-target", g_variant_new_string(huf_method_name(method)),
                                     "action-name", "win.compress-by", "tooltip-text",
                                     method_purpose(method), "valign", GTK_ALIGN_CENTER, NULL);
    widget_set_accessible_label(button, name);
    gtk_grid_attach(self->table, button, BUTTON_COLUMN, row, 1, 1);
}

typedef struct {
    SizeParts parts;
    bool is_method;
    double share; /* of the longest bar */
} SizeBar;

static void draw_bar(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const SizeBar *bar = data;
    Palette palette = widget_palette(GTK_WIDGET(area));

    comparison_paint_bar(&(Canvas){cr, &palette, NULL}, bar->parts, bar->is_method,
                         (Box){0, 0.2 * height, bar->share * width, 0.8 * height});
}

/* A bar only repeats the figures beside it, so it takes whatever width they leave. */
static void add_bar(RamureComparePage *self, const Comparison *comparison, size_t index, int row)
{
    SizeParts parts = size_parts(comparison, index);
    SizeBar bar = {parts, index < METHODS,
                   share_of(parts.header + parts.data, largest_size(comparison))};
    GtkDrawingArea *area = g_object_new(GTK_TYPE_DRAWING_AREA, "hexpand", TRUE, "vexpand", TRUE,
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

    gtk_drawing_area_set_draw_func(area, draw_bar, g_memdup2(&bar, sizeof bar), g_free);
    gtk_grid_attach(self->table, GTK_WIDGET(area), BAR_COLUMN, row, 1, 1);
}

static void fill_table(RamureComparePage *self, const Comparison *comparison)
{
    bool is_plain = ramure_document_get_direction(self->document) == COMPRESS;
    int row = 0;
    for (SizeColumn column = 0; column < SIZE_COLUMNS && comparison->size_count > 0; column++)
        g_object_set(add_cell(self, size_column_title(comparison, column), column, row, "heading"),
                     "wrap", TRUE, "justify", GTK_JUSTIFY_RIGHT, "yalign", 1.0, NULL);
    for (size_t i = 0; i < comparison->size_count; i++) {
        if (i == METHODS)
            gtk_grid_attach(self->table, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, ++row,
                            BUTTON_COLUMN + 1, 1);
        row++;
        for (SizeColumn column = 0; column < SIZE_COLUMNS; column++) {
            g_autofree char *text = size_cell(comparison, i, column);
            add_cell(self, text, column, row,
                     column == SIZE_TOTAL && size_is_smallest(comparison, i) ? "heading"
                                                                             : "numeric");
        }
        add_bar(self, comparison, i, row);
        /* A .HUF's sizes are those of what it holds, which is not what the button would take. */
        if (i < METHODS && is_plain)
            add_button(self, (huf_method)i, row);
    }
    g_autofree char *footnote = comparison_footnote(comparison);
    if (footnote)
        gtk_grid_attach(self->table,
                        g_object_new(GTK_TYPE_LABEL, "label", footnote, "xalign", 0.0, "wrap", TRUE,
                                     "max-width-chars", 20, "margin-top", 8, NULL),
                        0, row + 1, BUTTON_COLUMN + 1, 1);
    gtk_widget_set_visible(self->table_scroller, comparison->size_count > 0);
    gtk_label_set_text(self->curve_note, comparison_explain_curve(comparison));
}

static gboolean show_progress(gpointer data)
{
    RamureComparePage *self = data;
    gtk_progress_bar_set_fraction(self->progress,
                                  ramure_comparer_get_fraction(ramure_comparer_of(self->document)));
    return G_SOURCE_CONTINUE;
}

static void follow_progress_while_shown(RamureComparePage *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->progress && gtk_widget_get_mapped(GTK_WIDGET(self->progress)))
        self->timer = g_timeout_add(PROGRESS_INTERVAL_MS, show_progress, self);
}

static void show_state(RamureComparePage *self)
{
    RamureComparer *comparer = ramure_comparer_of(self->document);
    const Comparison *comparison = ramure_comparer_get_result(comparer);
    const Problem *problem = ramure_comparer_get_problem(comparer);
    grid_remove_all(self->table);
    label_take_text(self->message, ramure_comparer_describe_wait(comparer));
    gtk_widget_set_visible(GTK_WIDGET(self->progress), !problem);
    gtk_widget_set_visible(self->waiting, !comparison);
    gtk_widget_set_visible(self->results, comparison != NULL);
    if (comparison)
        fill_table(self, comparison);
}

static void release_document(RamureComparePage *self)
{
    if (self->document)
        g_signal_handlers_disconnect_by_data(ramure_comparer_of(self->document), self);
    g_clear_object(&self->document);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureComparePage *self = RAMURE_COMPARE_PAGE(page);
    release_document(self);
    self->document = g_object_ref(document);
    g_signal_connect_swapped(ramure_comparer_of(document), "finished", G_CALLBACK(show_state),
                             self);
    ramure_chart_set_document(self->chart, document);
    show_state(self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(RAMURE_COMPARE_PAGE(widget)->table_scroller);
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&RAMURE_COMPARE_PAGE(object)->timer, g_source_remove);
    release_document(RAMURE_COMPARE_PAGE(object));
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_COMPARE_PAGE);
    G_OBJECT_CLASS(ramure_compare_page_parent_class)->dispose(object);
}

static void ramure_compare_page_class_init(RamureComparePageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    g_type_ensure(RAMURE_TYPE_COMPARISON_CHART);
    SET_TEMPLATE(class, "compare-page.ui");
    BIND_CHILD(class, RamureComparePage, waiting);
    BIND_CHILD(class, RamureComparePage, message);
    BIND_CHILD(class, RamureComparePage, progress);
    BIND_CHILD(class, RamureComparePage, results);
    BIND_CHILD(class, RamureComparePage, chart);
    BIND_CHILD(class, RamureComparePage, table_scroller);
    BIND_CHILD(class, RamureComparePage, table);
    BIND_CHILD(class, RamureComparePage, curve_note);
}

static void ramure_compare_page_init(RamureComparePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(self->progress, "map", G_CALLBACK(follow_progress_while_shown), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(self->progress, "unmap", G_CALLBACK(follow_progress_while_shown), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
