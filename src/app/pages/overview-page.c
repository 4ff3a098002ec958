#include "app/pages/overview-page.h"

#include "app/charts/histogram-chart.h"
#include "app/charts/tree-chart.h"
#include "app/desktop/settings.h"
#include "app/model/display-options.h"
#include "app/pages/code-table.h"
#include "app/widgets/code-label.h"
#include "app/widgets/widgets.h"
#include "draw/trees/diagram.h"
#include "study/analysis/summary.h"
#include "study/base/i18n.h"

struct _RamureOverviewPage {
    GtkBox parent;
    GtkPaned *columns;
    GtkPaned *rows;
    GtkLabel *tree_title;
    GtkMenuButton *weights_button;
    GtkToggleButton *show_all;
    RamureTreeChart *tree;
    GtkLabel *selection_title;
    RamureCodeLabel *selection_code;
    GtkLabel *selection_figures;
    RamureHistogramChart *histogram;
    RamureCodeTable *table;

    RamureDocument *document;
    HistogramOptions display;
};

G_DEFINE_FINAL_TYPE(RamureOverviewPage, ramure_overview_page, GTK_TYPE_BOX)

enum {
    PROP_WEIGHTS = 1,
    PROP_HISTOGRAM_ORDER,
    PROP_LOGARITHMIC,
    PROPERTY_COUNT,
};

static GParamSpec *properties[PROPERTY_COUNT];

static void show_selection(RamureOverviewPage *self)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    uint32_t node = ramure_document_get_selection(self->document);
    g_autofree char *path = analysis_path(analysis, node);

    ramure_code_label_set_code(self->selection_code, path);
    gtk_widget_set_visible(GTK_WIDGET(self->selection_code), *path != '\0');
    if (node == HUF_NONE) {
        gtk_label_set_text(self->selection_title, _("Histogram"));
        gtk_label_set_text(self->selection_figures, "");
        return;
    }

    g_autofree char *title = describe_node_title(analysis, node);
    label_take_text(self->selection_title, g_strconcat(title, *path ? "  →" : NULL, NULL));
    label_take_text(self->selection_figures, describe_node_figures(analysis, node));
}

static void name_weights_button(RamureOverviewPage *self)
{
    bool in_percent =
        self->document &&
        weights_are_percent(ramure_document_get_analysis(self->document), self->display.weights);

    gtk_menu_button_set_label(self->weights_button, in_percent ? _("Weights in %") : _("Weights"));
}

static void on_view_changed(RamureOverviewPage *self)
{
    gtk_toggle_button_set_active(self->show_all, ramure_tree_chart_shows_all(self->tree));
}

static void on_show_all_toggled(RamureOverviewPage *self)
{
    ramure_tree_chart_show_all(self->tree, gtk_toggle_button_get_active(self->show_all));
}

HistogramOptions ramure_overview_page_get_display(RamureOverviewPage *self)
{
    return self->display;
}

void ramure_overview_page_set_document(GtkWidget *page, RamureDocument *document)
{
    RamureOverviewPage *self = RAMURE_OVERVIEW_PAGE(page);
    follow_document(&self->document, document, G_CALLBACK(show_selection), self);
    ramure_chart_set_document(RAMURE_CHART(self->tree), document);
    ramure_chart_set_document(RAMURE_CHART(self->histogram), document);
    ramure_code_table_set_document(self->table, document);

    bool is_stored = ramure_document_get_analysis(document)->is_stored;
    gtk_label_set_text(self->tree_title, is_stored ? _("Stored tree") : _("Tree"));
    gtk_widget_set_visible(GTK_WIDGET(self->show_all),
                           ramure_document_get_analysis(document)->leaf_count <= MAX_WHOLE_LEAVES);
    name_weights_button(self);
    show_selection(self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_OVERVIEW_PAGE(widget)->tree));
}

static void zoom_in(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    ramure_tree_chart_zoom(RAMURE_OVERVIEW_PAGE(self)->tree, TREE_ZOOM_STEP);
}

static void zoom_out(GSimpleAction *action, GVariant *parameter, gpointer self)
{
    ramure_tree_chart_zoom(RAMURE_OVERVIEW_PAGE(self)->tree, 1 / TREE_ZOOM_STEP);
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
    static const GActionEntry entries[] = {
        {.name = "zoom-in", .activate = zoom_in},
        {.name = "zoom-out", .activate = zoom_out},
        {.name = "zoom-fit", .activate = zoom_to_fit},
        {.name = "search", .activate = search},
    };

    g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), self);
    for (size_t i = 1; i < PROPERTY_COUNT; i++) {
        const char *name = properties[i]->name;
        g_autoptr(GPropertyAction) action = g_property_action_new(name, self, name);
        g_action_map_add_action(actions, G_ACTION(action));
        settings_remember_property(self, name);
    }
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    RamureOverviewPage *self = RAMURE_OVERVIEW_PAGE(object);

    if (id == PROP_LOGARITHMIC)
        g_value_set_boolean(value, self->display.is_logarithmic);
    else
        g_value_set_enum(value, id == PROP_WEIGHTS ? (int)self->display.weights
                                                   : (int)self->display.order);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    RamureOverviewPage *self = RAMURE_OVERVIEW_PAGE(object);
    if (id == PROP_WEIGHTS)
        self->display.weights = (WeightDisplay)g_value_get_enum(value);
    else if (id == PROP_HISTOGRAM_ORDER)
        self->display.order = (HistogramOrder)g_value_get_enum(value);
    else
        self->display.is_logarithmic = g_value_get_boolean(value);
    if (self->document)
        ramure_document_set_display(self->document, self->display);
    name_weights_button(self);
}

static void dispose(GObject *object)
{
    follow_document(&RAMURE_OVERVIEW_PAGE(object)->document, NULL, NULL, object);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_OVERVIEW_PAGE);
    G_OBJECT_CLASS(ramure_overview_page_parent_class)->dispose(object);
}

static void ramure_overview_page_class_init(RamureOverviewPageClass *class)
{
    GObjectClass *object_class = G_OBJECT_CLASS(class);

    object_class->get_property = get_property;
    object_class->set_property = set_property;
    object_class->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;

    properties[PROP_WEIGHTS] = g_param_spec_enum(
        "weights", NULL, NULL, ramure_weight_display_get_type(), 0, G_PARAM_READWRITE);
    properties[PROP_HISTOGRAM_ORDER] = g_param_spec_enum(
        "histogram-order", NULL, NULL, ramure_histogram_order_get_type(), 0, G_PARAM_READWRITE);
    properties[PROP_LOGARITHMIC] =
        g_param_spec_boolean("logarithmic", NULL, NULL, FALSE, G_PARAM_READWRITE);
    g_object_class_install_properties(object_class, PROPERTY_COUNT, properties);

    g_type_ensure(RAMURE_TYPE_TREE_CHART);
    g_type_ensure(RAMURE_TYPE_HISTOGRAM_CHART);
    g_type_ensure(RAMURE_TYPE_CODE_TABLE);
    g_type_ensure(RAMURE_TYPE_CODE_LABEL);
    SET_TEMPLATE(class, "overview-page.ui");
    BIND_CHILD(class, RamureOverviewPage, columns);
    BIND_CHILD(class, RamureOverviewPage, rows);
    BIND_CHILD(class, RamureOverviewPage, tree_title);
    BIND_CHILD(class, RamureOverviewPage, weights_button);
    BIND_CHILD(class, RamureOverviewPage, show_all);
    BIND_CHILD(class, RamureOverviewPage, tree);
    BIND_CHILD(class, RamureOverviewPage, selection_title);
    BIND_CHILD(class, RamureOverviewPage, selection_code);
    BIND_CHILD(class, RamureOverviewPage, selection_figures);
    BIND_CHILD(class, RamureOverviewPage, histogram);
    BIND_CHILD(class, RamureOverviewPage, table);
    BIND_CALLBACK(class, on_view_changed);
    BIND_CALLBACK(class, on_show_all_toggled);
}

static void ramure_overview_page_init(RamureOverviewPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_code_label_set_single_line(self->selection_code);
    settings_remember_pane(self->columns, "table-width");
    settings_remember_pane(self->rows, "histogram-height");
}
