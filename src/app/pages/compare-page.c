/* The Compare page: the true size of the source by each method, as a chart and a table. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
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

static void show_progress(gpointer data)
{
    RamureComparePage *self = data;
    if (self->document)
        gtk_progress_bar_set_fraction(
            self->progress,
            ramure_comparer_get_fraction(ramure_document_get_comparer(self->document)));
}

static void show_state(RamureComparePage *self)
{
    RamureComparer *comparer = ramure_document_get_comparer(self->document);
    const Comparison *comparison = ramure_comparer_get_result(comparer);
    const Problem *problem = ramure_comparer_get_problem(comparer);
    widget_remove_children(self->table);
    label_take_text(self->message, ramure_comparer_describe_wait(comparer));
    gtk_widget_set_visible(GTK_WIDGET(self->progress), !problem);
    gtk_widget_set_visible(self->waiting, !comparison);
    gtk_widget_set_visible(self->results, comparison != NULL);
    if (comparison)
        fill_table(self, comparison);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureComparePage *self = RAMURE_COMPARE_PAGE(page);
    self->document = document;
    follow_signal(ramure_page_follow(page, ramure_document_get_comparer(document)), "finished",
                  show_state, self);
    ramure_chart_set_document(self->chart, document);
    show_state(self);
}

static void ramure_compare_page_class_init(RamureComparePageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    g_type_ensure(RAMURE_TYPE_COMPARISON_CHART);
    template_set(class, "compare-page.ui");
    BIND_CHILDREN(class, RamureComparePage, waiting, message, progress, results, chart,
                  table_scroller, table, curve_note);
}

static void ramure_compare_page_init(RamureComparePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    progress_bar_follow(self->progress, show_progress, self);
    ramure_page_set_targets(RAMURE_PAGE(self), self->table_scroller, NULL);
}
