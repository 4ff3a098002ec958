/* The Overview page: the tree, the histogram and the code table together, with their controls. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/desktop/settings.h"
#include "app/widgets/code-label.h"
#include "app/widgets/fitting-row.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "code/figures.h"
#include "code/node-text.h"
#include "draw/trees/diagram.h"

struct _RamureOverviewPage {
    RamurePage parent;
    GtkPaned *columns;
    GtkPaned *rows;
    GtkLabel *tree_title;
    GtkLabel *alphabet;
    GtkMenuButton *weights_button;
    GtkToggleButton *show_all;
    RamureTreeChart *tree;
    GtkLabel *selection_title;
    RamureCodeLabel *selection_code;
    GtkLabel *selection_figures;
    RamureHistogramChart *histogram;
    RamureCodeTable *table;

    RamureDocument *document;
};

G_DEFINE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, RAMURE_TYPE_PAGE)

static void show_selection(RamureOverviewPage *self)
{
    const Code *code = ramure_document_get_code(self->document);
    uint32_t node = ramure_document_get_selection(self->document);
    g_autofree char *path = tree_path(code->tree, node);

    ramure_code_label_set_code(self->selection_code, path);
    gtk_widget_set_visible(GTK_WIDGET(self->selection_code), *path != '\0');
    if (node == HUF_NONE) {
        gtk_label_set_text(self->selection_title, _("Histogram"));
        gtk_label_set_text(self->selection_figures, "");
        return;
    }

    g_autofree char *title = describe_node_title(code, node);
    label_take_text(self->selection_title, g_strconcat(title, *path ? "  →" : NULL, NULL));
    label_take_text(self->selection_figures, describe_node_figures(code, node));
}

static void name_weights_button(RamureOverviewPage *self)
{
    bool in_percent = weights_are_percent(ramure_document_get_code(self->document)->weights,
                                          ramure_document_get_display(self->document).weights);

    gtk_menu_button_set_label(self->weights_button, in_percent ? _("Weights in %") : _("Weights"));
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
    follow_signal(document, "display-changed", name_weights_button, self);
    ramure_chart_set_document(RAMURE_CHART(self->tree), document);
    ramure_chart_set_document(RAMURE_CHART(self->histogram), document);
    ramure_code_table_set_document(self->table, document);

    bool is_stored = ramure_document_get_code(document)->construction == &stored_construction;
    /* Translators: a stored tree is the one that a .HUF file holds. */
    gtk_label_set_text(self->tree_title, is_stored ? _("Stored tree") : _("Tree"));
    label_take_text(self->alphabet, figure_distinct_symbols(ramure_document_get_code(document)));
    gtk_widget_set_visible(GTK_WIDGET(self->show_all),
                           ramure_document_get_code(document)->leaf_count <= MAX_WHOLE_LEAVES);
    name_weights_button(self);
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

void ramure_overview_page_add_actions(RamureOverviewPage *self, GActionMap *actions)
{
    g_return_if_fail(RAMURE_IS_OVERVIEW_PAGE(self));
    g_return_if_fail(G_IS_ACTION_MAP(actions));

    static const GActionEntry entries[] = {
        {.name = "zoom-in", .activate = zoom},
        {.name = "zoom-out", .activate = zoom},
        {.name = "zoom-fit", .activate = zoom_to_fit},
        {.name = "search", .activate = search},
    };

    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);
}

static void ramure_overview_page_class_init(RamureOverviewPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;

    ENSURE_TYPES(RAMURE_TYPE_TREE_CHART, RAMURE_TYPE_HISTOGRAM_CHART, RAMURE_TYPE_CODE_TABLE,
                 RAMURE_TYPE_CODE_LABEL, RAMURE_TYPE_FITTING_ROW);
    template_set(class, "overview-page.ui");
    BIND_CHILDREN(class, RamureOverviewPage, columns, rows, tree_title, alphabet, weights_button,
                  show_all, tree, selection_title, selection_code, selection_figures, histogram,
                  table);
    BIND_CALLBACKS(class, on_view_changed, on_swap_wanted, on_show_all_toggled);
}

static void ramure_overview_page_init(RamureOverviewPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->tree, NULL);
    ramure_code_label_set_single_line(self->selection_code);
    settings_remember_pane(self->columns, "table-width");
    settings_remember_pane(self->rows, "histogram-height");
}
