#include "app/build-page.h"

#include "app/forest-chart.h"
#include "app/player.h"
#include "app/table-view.h"
#include "app/widgets.h"
#include "study/i18n.h"
#include "study/steps.h"

#define STEP_MS 2200

struct _RamureBuildPage {
    GtkBox parent;
    RamureChart *chart;
    GtkLabel *sentence;
    RamurePlayer *player;
    RamureTableView *nodes;
    RamureDocument *document;
};

G_DEFINE_FINAL_TYPE(RamureBuildPage, ramure_build_page, GTK_TYPE_BOX)

static uint32_t count_nodes(RamureBuildPage *self)
{
    return steps_node_count(ramure_document_get_analysis(self->document),
                            ramure_document_get_step(self->document));
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    RamureBuildPage *self = owner;
    return node_cell(ramure_document_get_analysis(self->document), count_nodes(self), row, column);
}

static void show_step(RamureBuildPage *self)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    uint32_t step = ramure_document_get_step(self->document);
    guint newest =
        step > 0 && step < steps_last(analysis) ? count_nodes(self) - 1 : GTK_INVALID_LIST_POSITION;
    label_take_text(self->sentence, steps_describe(analysis, step));
    ramure_table_view_reset(self->nodes, count_nodes(self));
    ramure_table_view_select(self->nodes, newest);
    ramure_table_view_scroll_to(self->nodes, newest);
}

static void on_row_selected(RamureBuildPage *self, guint row)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    const huf_node *node = huf_tree_node(analysis->construction, row);
    if (analysis->construction == analysis->tree || !node)
        ramure_document_select(self->document, node ? row : HUF_NONE);
    else
        ramure_document_select(self->document, huf_tree_leaf(analysis->tree, node->symbol));
}

void ramure_build_page_set_document(GtkWidget *page, RamureDocument *document)
{
    RamureBuildPage *self = RAMURE_BUILD_PAGE(page);
    follow_document(&self->document, document, NULL, self);
    g_signal_connect_swapped(document, "step-changed", G_CALLBACK(show_step), self);
    ramure_chart_set_document(self->chart, document);
    ramure_player_set_steps(self->player, ramure_document_get_steps(document), STEP_MS);
    show_step(self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_BUILD_PAGE(widget)->chart));
}

static void dispose(GObject *object)
{
    follow_document(&RAMURE_BUILD_PAGE(object)->document, NULL, NULL, object);
    G_OBJECT_CLASS(ramure_build_page_parent_class)->dispose(object);
}

static void ramure_build_page_class_init(RamureBuildPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    g_type_ensure(RAMURE_TYPE_FOREST_CHART);
    g_type_ensure(RAMURE_TYPE_PLAYER);
    g_type_ensure(RAMURE_TYPE_TABLE_VIEW);
    SET_TEMPLATE(class, "build-page.ui");
    BIND_CHILD(class, RamureBuildPage, chart);
    BIND_CHILD(class, RamureBuildPage, sentence);
    BIND_CHILD(class, RamureBuildPage, player);
    BIND_CHILD(class, RamureBuildPage, nodes);
    BIND_CALLBACK(class, on_row_selected);
}

static void ramure_build_page_init(RamureBuildPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_table_view_set_up(self->nodes, _("Node table"), cell_text, self);
    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        gtk_column_view_column_set_expand(
            ramure_table_view_add_column(self->nodes, node_column_title(column),
                                         column == NODE_SYMBOL ? CELL_SYMBOL : CELL_NUMBER),
            TRUE);
}
