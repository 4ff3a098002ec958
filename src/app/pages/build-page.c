#include "app/pages/build-page.h"

#include "app/charts/forest-chart.h"
#include "app/widgets/player.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "study/base/i18n.h"
#include "study/steps/adaptive-steps.h"
#include "study/steps/steps.h"

#define STEP_MS 2200
#define MAX_PRACTISED_SYMBOLS 65536

struct _RamureBuildPage {
    RamurePage parent;
    RamureChart *chart;
    GtkBox *sentence_box;
    GtkLabel *sentence;
    RamurePlayer *player;
    RamureTableView *nodes;
    RamureTableView *sent;
    GtkToggleButton *adaptive;
    GtkToggleButton *practise;
    GtkWidget *practice_buttons;
    RamureDocument *source;
    RamureDocument *document; /* the source, or its adaptive view */
    Practice *practice;       /* NULL unless the student is building the tree */
};

G_DEFINE_FINAL_TYPE(RamureBuildPage, ramure_build_page, RAMURE_TYPE_PAGE)

static uint32_t count_nodes(RamureBuildPage *self)
{
    if (self->practice)
        return self->practice->forest->node_count;
    return steps_node_count(ramure_document_get_analysis(self->document),
                            ramure_document_get_step(self->document));
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    RamureBuildPage *self = owner;
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    return node_cell(analysis, self->practice ? self->practice->tree : analysis->construction,
                     count_nodes(self), row, column);
}

static char *sent_text(gpointer owner, guint row, guint column)
{
    const Analysis *analysis = ramure_document_get_analysis(RAMURE_BUILD_PAGE(owner)->document);
    if (!analysis->is_adaptive || row >= analysis->start.size)
        return g_strdup("");
    return column == 0 ? g_strdup(analysis->symbols[analysis->start.data[row]].label)
                       : adaptive_bits_sent(analysis, row);
}

static void show_table(RamureTableView *table, guint rows, guint newest)
{
    ramure_table_view_reset(table, rows);
    ramure_table_view_select(table, newest);
    ramure_table_view_scroll_to(table, newest);
}

static void show_step(RamureBuildPage *self)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    uint32_t step = ramure_document_get_step(self->document);
    guint newest =
        step > 0 && step < steps_last(analysis) ? count_nodes(self) - 1 : GTK_INVALID_LIST_POSITION;
    if (self->practice)
        newest = self->practice->forest->newest;
    label_take_text(self->sentence, self->practice ? g_strdup(self->practice->sentence)
                                                   : steps_describe(analysis, step));
    widget_set_css_class(GTK_WIDGET(self->sentence), "error",
                         self->practice && self->practice->was_wrong);
    guint sent = analysis->is_adaptive ? (step + 1) / 2 : 0;
    show_table(self->nodes, analysis->is_adaptive ? 0 : count_nodes(self), newest);
    show_table(self->sent, sent, sent - 1);
}

static void show_practice(RamureBuildPage *self, uint32_t cursor)
{
    ramure_forest_chart_show_practice(RAMURE_FOREST_CHART(self->chart), self->practice, cursor);
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
    show_step(self);
}

static void start_or_end_practice(RamureBuildPage *self)
{
    Practice *old = self->practice;
    bool is_on = gtk_toggle_button_get_active(self->practise);
    ramure_document_select(self->document, HUF_NONE);
    self->practice = is_on ? practice_new(ramure_document_get_analysis(self->document)) : NULL;
    gtk_widget_set_visible(self->practice_buttons, is_on);
    gtk_widget_set_visible(GTK_WIDGET(self->player), !is_on);
    show_practice(self, HUF_NONE);
    g_clear_pointer(&old, practice_free);
}

static void on_hint(RamureBuildPage *self)
{
    if (self->practice)
        show_practice(self, practice_hint(self->practice));
}

static void on_undo(RamureBuildPage *self)
{
    if (self->practice)
        practice_undo(self->practice);
    show_practice(self, HUF_NONE);
}

static void on_row_selected(RamureBuildPage *self, guint row)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    const huf_node *node = huf_tree_node(analysis->construction, row);
    if (self->practice)
        return;
    if (analysis->construction == analysis->tree || !node)
        ramure_document_select(self->document, node ? row : HUF_NONE);
    else
        ramure_document_select(self->document, huf_tree_leaf(analysis->tree, node->symbol));
}

static void choose_construction(RamureBuildPage *self)
{
    bool has_bytes = ramure_document_get_analysis(self->source)->unit != UNIT_ROW;
    bool is_adaptive = has_bytes && gtk_toggle_button_get_active(self->adaptive);
    gtk_toggle_button_set_active(self->practise, FALSE);
    ramure_document_build_adaptively(self->source, is_adaptive);
    follow_document(&self->document, ramure_document_get_build(self->source), NULL, self);
    g_signal_connect_swapped(self->document, "step-changed", G_CALLBACK(show_step), self);
    ramure_chart_set_document(self->chart, self->document);
    ramure_player_set_steps(self->player, ramure_document_get_steps(self->document), STEP_MS);
    show_step(self);
    gtk_widget_set_visible(GTK_WIDGET(self->adaptive), has_bytes);
    gtk_widget_set_sensitive(GTK_WIDGET(self->practise), !is_adaptive);
    gtk_widget_set_visible(GTK_WIDGET(self->practise),
                           ramure_document_get_analysis(self->source)->distinct <=
                               MAX_PRACTISED_SYMBOLS);
    gtk_widget_set_visible(GTK_WIDGET(self->nodes), !is_adaptive);
    gtk_widget_set_visible(GTK_WIDGET(self->sent), is_adaptive);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    g_set_object(&RAMURE_BUILD_PAGE(page)->source, document);
    choose_construction(RAMURE_BUILD_PAGE(page));
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_BUILD_PAGE(widget)->chart));
}

static void dispose(GObject *object)
{
    follow_document(&RAMURE_BUILD_PAGE(object)->document, NULL, NULL, object);
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_BUILD_PAGE);
    G_OBJECT_CLASS(ramure_build_page_parent_class)->dispose(object);
    g_clear_object(&RAMURE_BUILD_PAGE(object)->source);
    g_clear_pointer(&RAMURE_BUILD_PAGE(object)->practice, practice_free);
}

static void ramure_build_page_class_init(RamureBuildPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    g_type_ensure(RAMURE_TYPE_FOREST_CHART);
    g_type_ensure(RAMURE_TYPE_PLAYER);
    g_type_ensure(RAMURE_TYPE_TABLE_VIEW);
    SET_TEMPLATE(class, "build-page.ui");
    BIND_CHILD(class, RamureBuildPage, chart);
    BIND_CHILD(class, RamureBuildPage, sentence_box);
    BIND_CHILD(class, RamureBuildPage, sentence);
    BIND_CHILD(class, RamureBuildPage, player);
    BIND_CHILD(class, RamureBuildPage, nodes);
    BIND_CHILD(class, RamureBuildPage, sent);
    BIND_CHILD(class, RamureBuildPage, adaptive);
    BIND_CHILD(class, RamureBuildPage, practise);
    BIND_CHILD(class, RamureBuildPage, practice_buttons);
    BIND_CALLBACK(class, on_row_selected);
    BIND_CALLBACK(class, show_step);
    BIND_CALLBACK(class, start_or_end_practice);
    BIND_CALLBACK(class, choose_construction);
    BIND_CALLBACK(class, on_hint);
    BIND_CALLBACK(class, on_undo);
}

static void ramure_build_page_init(RamureBuildPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    GtkWidget *wrapped = ramure_wrapping_cell_new(GTK_WIDGET(self->sentence));
    gtk_widget_set_hexpand(wrapped, TRUE);
    gtk_box_append(self->sentence_box, wrapped);

    /* Translators: what the adaptive encoder writes for each symbol. */
    ramure_table_view_set_up(self->sent, _("Bits sent"), sent_text, self);
    ramure_table_view_add_column(self->sent, _("Symbol"), CELL_SYMBOL);
    ramure_table_view_add_column(self->sent, _("Bits sent"), CELL_TEXT);
    ramure_table_view_set_up(self->nodes, _("Node table"), cell_text, self);
    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        gtk_column_view_column_set_expand(
            ramure_table_view_add_column(self->nodes, node_column_title(column),
                                         column == NODE_SYMBOL ? CELL_SYMBOL : CELL_NUMBER),
            TRUE);
}
