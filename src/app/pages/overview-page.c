/* The Overview page: the tree, the histogram and the code table together, with their controls. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/desktop/pane-size.h"
#include "app/widgets/code-label.h"
#include "app/widgets/fitting-row.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "code/figures.h"
#include "code/node-text.h"
#include "draw/trees/diagram.h"

/* So few rows leave room for the histogram under them, and the tree then gets all the height. */
#define MAX_SHORT_TABLE_ROWS 10

#define HISTOGRAM_HEIGHT 170
#define MAX_PANE_SHARE 0.51

struct _RamureOverviewPage {
    RamurePage parent;
    GtkPaned *columns;
    GtkPaned *rows;
    GtkLabel *tree_title;
    GtkLabel *alphabet;
    GtkLabel *weights_note;
    GtkLabel *construction;
    GtkToggleButton *show_all;
    RamureTreeChart *tree;
    GtkLabel *selection_title;
    RamureCodeLabel *selection_code;
    GtkLabel *selection_figures;
    RamureHistogramChart *histogram;
    GtkBox *under_tree;
    GtkBox *table_column;
    RamureCodeTable *table;

    RamureDocument *document;
};

G_DEFINE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, RAMURE_TYPE_PAGE)

static bool has_short_table(RamureOverviewPage *self)
{
    return self->document &&
           ramure_document_get_code(self->document)->listed_count <= MAX_SHORT_TABLE_ROWS;
}

static bool has_weights(RamureOverviewPage *self)
{
    return !self->document || weights_are_known(ramure_document_get_code(self->document)->weights);
}

static int size_table(gpointer page, int extent, int chosen)
{
    int wanted = ramure_code_table_get_wanted_width(RAMURE_OVERVIEW_PAGE(page)->table);

    return chosen > 0 ? chosen : MIN(wanted, (int)(MAX_PANE_SHARE * extent));
}

static int size_histogram(gpointer page, int extent, int chosen)
{
    if (has_short_table(page) || !has_weights(page))
        return 0;
    return chosen > 0 ? chosen : (int)MIN(HISTOGRAM_HEIGHT * desktop_text_scale(), 0.32 * extent);
}

static void share_out_room(RamureOverviewPage *self)
{
    GtkWidget *histogram = GTK_WIDGET(self->histogram);
    GtkBox *place = has_short_table(self) ? self->table_column : self->under_tree;

    if (gtk_widget_get_parent(histogram) != GTK_WIDGET(place)) {
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(histogram)), g_object_ref(histogram));
        gtk_box_append(place, histogram);
        g_object_unref(histogram);
    }
    gtk_widget_set_visible(histogram, has_weights(self));
    ramure_code_table_set_short(self->table, has_short_table(self) && has_weights(self));
    pane_size_update(self->columns);
    pane_size_update(self->rows);
}

static void show_selection(RamureOverviewPage *self)
{
    const Code *code = ramure_document_get_code(self->document);
    uint32_t node = ramure_document_get_selection(self->document);
    g_autofree char *path = tree_path(code->tree, node);

    ramure_code_label_set_code(self->selection_code, path);
    gtk_widget_set_visible(GTK_WIDGET(self->selection_code), *path != '\0');
    if (node == HUF_NONE) {
        gtk_label_set_text(self->selection_title,
                           has_short_table(self) || !has_weights(self) ? "" : _("Histogram"));
        gtk_label_set_text(self->selection_figures, has_short_table(self)
                                                        ? _("Click a symbol for its code.")
                                                        : _("Click a symbol, or open a triangle."));
        return;
    }

    g_autofree char *title = describe_node_title(code, node);
    label_take_text(self->selection_title, g_strconcat(title, *path ? "  →" : NULL, NULL));
    label_take_text(self->selection_figures, describe_node_figures(code, node));
}

static void show_weights_note(RamureOverviewPage *self)
{
    bool in_percent = weights_are_percent(ramure_document_get_code(self->document)->weights,
                                          ramure_document_get_display(self->document).weights);

    gtk_widget_set_visible(GTK_WIDGET(self->weights_note), in_percent);
}

static void on_view_changed(RamureOverviewPage *self)
{
    gtk_toggle_button_set_active(self->show_all, ramure_tree_chart_shows_all(self->tree));
}

static void on_swap_wanted(RamureOverviewPage *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.swap", NULL);
}

static void on_show_all_toggled(RamureOverviewPage *self)
{
    ramure_tree_chart_show_all(self->tree, gtk_toggle_button_get_active(self->show_all));
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureOverviewPage *self = RAMURE_OVERVIEW_PAGE(page);
    self->document = document;
    follow_signal(document, "selection-changed", show_selection, self);
    follow_signal(document, "display-changed", show_weights_note, self);
    ramure_chart_set_document(RAMURE_CHART(self->tree), document);
    ramure_chart_set_document(RAMURE_CHART(self->histogram), document);
    ramure_code_table_set_document(self->table, document);

    bool is_stored = ramure_document_get_code(document)->construction == &stored_construction;
    /* Translators: a stored tree is the one that a .HUF file holds. */
    gtk_label_set_text(self->tree_title, is_stored ? _("Stored tree") : _("Tree"));
    label_take_text(self->alphabet, figure_distinct_symbols(ramure_document_get_code(document)));
    gtk_widget_set_visible(GTK_WIDGET(self->show_all),
                           ramure_document_get_code(document)->leaf_count <= MAX_WHOLE_LEAVES);
    gtk_label_set_text(self->construction,
                       is_stored ? "" : _(ramure_document_get_code(document)->construction->title));
    share_out_room(self);
    show_weights_note(self);
    show_selection(self);
}

static void zoom(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    bool is_in = g_str_equal(g_action_get_name(G_ACTION(action)), "zoom-in");
    ramure_tree_chart_zoom(RAMURE_OVERVIEW_PAGE(self)->tree,
                           is_in ? TREE_ZOOM_STEP : 1 / TREE_ZOOM_STEP);
}

static void zoom_to_fit(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    ramure_tree_chart_fit(RAMURE_OVERVIEW_PAGE(self)->tree);
}

static void search(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    if (gtk_widget_get_mapped(self))
        ramure_code_table_start_search(RAMURE_OVERVIEW_PAGE(self)->table);
}

static void fit_panes(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    pane_size_forget(RAMURE_OVERVIEW_PAGE(self)->columns);
    pane_size_forget(RAMURE_OVERVIEW_PAGE(self)->rows);
}

void ramure_overview_page_add_actions(RamureOverviewPage *self, GActionMap *actions)
{
    g_return_if_fail(RAMURE_IS_OVERVIEW_PAGE(self));
    g_return_if_fail(G_IS_ACTION_MAP(actions));

    static const GActionEntry entries[] = {
        {.name = "zoom-in", .activate = zoom},         {.name = "zoom-out", .activate = zoom},
        {.name = "zoom-fit", .activate = zoom_to_fit}, {.name = "search", .activate = search},
        {.name = "fit-panes", .activate = fit_panes},
    };

    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);
}

static void ramure_overview_page_class_init(RamureOverviewPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;

    ENSURE_TYPES(RAMURE_TYPE_TREE_CHART, RAMURE_TYPE_HISTOGRAM_CHART, RAMURE_TYPE_CODE_TABLE,
                 RAMURE_TYPE_CODE_LABEL, RAMURE_TYPE_FITTING_ROW);
    template_set(class, "overview-page.ui");
    BIND_CHILDREN(class, RamureOverviewPage, columns, rows, tree_title, alphabet, weights_note,
                  construction, show_all, tree, selection_title, selection_code, selection_figures,
                  histogram, under_tree, table_column, table);
    BIND_CALLBACKS(class, on_view_changed, on_swap_wanted, on_show_all_toggled);
}

static void ramure_overview_page_init(RamureOverviewPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->tree, NULL);
    ramure_code_label_set_single_line(self->selection_code);
    pane_size_follow(self->columns, "table-width", size_table, self);
    pane_size_follow(self->rows, "histogram-height", size_histogram, self);
}
