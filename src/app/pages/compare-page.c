/* The Compare page: the true size of the source by each method, as a chart and a table. Its rows
 * choose the method of the main button. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/model/comparer.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "draw/charts/comparison-paint.h"
#include "study/compare/comparison-text.h"

#define STAR_COLUMN SIZE_COLUMNS
#define BAR_COLUMN (STAR_COLUMN + 1)
#define STAR "★"
#define SWATCH_SIZE 12
#define LEAST_BAR_WIDTH 50

struct _RamureComparePage {
    RamurePage parent;
    GtkWidget *waiting;
    GtkLabel *message;
    GtkProgressBar *progress;
    GtkWidget *results;
    RamureChart *chart;
    GtkWidget *table_scroller;
    GtkGrid *table;
    GtkBox *legend;
    GtkWidget *invitation;
    GtkLabel *footnote;
    GtkLabel *curve_note;
    RamureDocument *document;
};

G_DEFINE_FINAL_TYPE(RamureComparePage, ramure_compare_page, RAMURE_TYPE_PAGE)

/* A .HUF's sizes are those of what it holds, which is not what compressing it again would take. */
static bool can_compress(RamureComparePage *self)
{
    return ramure_document_get_direction(self->document) == COMPRESS;
}

static GtkWidget *add_cell(RamureComparePage *self, const char *text, SizeColumn column, int row,
                           const char *style)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign",
                                    column == SIZE_TITLE ? 0.0 : 1.0, NULL);
    gtk_widget_add_css_class(label, style);
    gtk_grid_attach(self->table, label, (int)column, row, 1, 1);
    return label;
}

static void add_choice(RamureComparePage *self, const char *title, huf_method method, int row)
{
    GtkWidget *choice = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", title, "action-target",
                                     g_variant_new_string(huf_method_name(method)), "action-name",
                                     "app.method", "tooltip-text", method_purpose(method), NULL);

    gtk_check_button_set_group(
        GTK_CHECK_BUTTON(choice),
        GTK_CHECK_BUTTON(gtk_grid_get_child_at(self->table, SIZE_TITLE, row - (int)method)));
    gtk_grid_attach(self->table, choice, SIZE_TITLE, row, 1, 1);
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

static GtkWidget *new_bar(SizeBar bar)
{
    GtkDrawingArea *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE,
                                        "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

    gtk_drawing_area_set_draw_func(area, draw_bar, g_memdup2(&bar, sizeof bar), g_free);
    return GTK_WIDGET(area);
}

static void add_row(RamureComparePage *self, const Comparison *comparison, size_t index, int row)
{
    bool is_smallest = size_is_smallest(comparison, index);
    SizeColumn file_column = comparison->is_short ? SIZE_SHARE : SIZE_TOTAL;
    SizeParts parts = size_parts(comparison, index);
    GtkWidget *bar = new_bar((SizeBar){
        parts, index < METHODS, share_of(parts.header + parts.data, largest_size(comparison))});

    for (SizeColumn column = 0; column < SIZE_COLUMNS; column++) {
        g_autofree char *text = size_cell(comparison, index, column);

        if (column == SIZE_TITLE && index < METHODS && can_compress(self))
            add_choice(self, text, (huf_method)index, row);
        else
            add_cell(self, text, column, row,
                     is_smallest && column == file_column ? "heading" : "numeric");
    }
    if (is_smallest)
        add_cell(self, STAR, STAR_COLUMN, row, "star");

    /* A bar only repeats the figures beside it, so it takes whatever width they leave. */
    g_object_set(bar, "hexpand", TRUE, "vexpand", TRUE, "content-width", LEAST_BAR_WIDTH, NULL);
    gtk_grid_attach(self->table, bar, BAR_COLUMN, row, 1, 1);
}

static void add_to_legend(RamureComparePage *self, GtkWidget *sign, const char *meaning)
{
    gtk_box_append(self->legend, sign);
    gtk_box_append(self->legend,
                   g_object_new(GTK_TYPE_LABEL, "label", meaning, "margin-end", 8, NULL));
}

/* A swatch is a bar of one part. */
static void fill_legend(RamureComparePage *self, const Comparison *comparison)
{
    widget_remove_children(self->legend);
    add_to_legend(self,
                  g_object_new(GTK_TYPE_LABEL, "label", STAR, "css-classes",
                               (const char *[]){"star", NULL}, NULL),
                  /* Translators: in a legend. */
                  _("smallest .HUF"));
    add_to_legend(self, new_bar((SizeBar){{1, 0}, true, 1}),
                  size_part_name(comparison, SIZE_HEADER));
    add_to_legend(self, new_bar((SizeBar){{0, 1}, true, 1}), size_part_name(comparison, SIZE_DATA));
    add_to_legend(self, new_bar((SizeBar){{0, 1}, false, 1}), _("for reference"));
}

static void fill_table(RamureComparePage *self, const Comparison *comparison)
{
    int row = 0;

    for (SizeColumn column = 0; column < SIZE_COLUMNS && comparison->size_count > 0; column++)
        g_object_set(add_cell(self, size_column_title(comparison, column), column, row, "heading"),
                     "wrap", TRUE, "justify", GTK_JUSTIFY_RIGHT, "yalign", 1.0, NULL);
    for (size_t i = 0; i < comparison->size_count; i++) {
        if (i == METHODS)
            gtk_grid_attach(self->table, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL), 0, ++row,
                            BAR_COLUMN + 1, 1);
        add_row(self, comparison, i, ++row);
    }
    fill_legend(self, comparison);
    label_take_text(self->footnote, comparison_footnote(comparison));
    gtk_widget_set_visible(self->invitation, can_compress(self));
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
                  table_scroller, table, legend, invitation, footnote, curve_note);
}

static void ramure_compare_page_init(RamureComparePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    progress_bar_follow(self->progress, show_progress, self);
    ramure_page_set_targets(RAMURE_PAGE(self), self->table_scroller, NULL);
}
