#include "app/pages/build-page.h"

#include "app/charts/forest-chart.h"
#include "app/widgets/player.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/i18n.h"
#include "code/constructions/adaptive.h"
#include "study/steps/steps.h"

#define STEP_MS 2200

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
};

G_DEFINE_FINAL_TYPE(RamureBuildPage, ramure_build_page, RAMURE_TYPE_PAGE)

static Practice *practice_of(RamureBuildPage *self)
{
    return ramure_document_get_practice(self->source);
}

static uint32_t count_nodes(RamureBuildPage *self)
{
    if (practice_of(self))
        return practice_of(self)->forest->node_count;
    return steps_node_count(ramure_document_get_analysis(self->document),
                            ramure_document_get_step(self->document));
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    RamureBuildPage *self = owner;
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    return node_cell(analysis, practice_of(self) ? practice_of(self)->tree : analysis->construction,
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
    if (practice_of(self))
        newest = practice_of(self)->forest->newest;
    label_take_text(self->sentence, practice_of(self) ? g_strdup(practice_of(self)->sentence)
                                                      : steps_describe(analysis, step));
    widget_set_css_class(GTK_WIDGET(self->sentence), "error",
                         practice_of(self) && practice_of(self)->was_wrong);
    guint sent = analysis->is_adaptive ? (step + 1) / 2 : 0;
    show_table(self->nodes, analysis->is_adaptive ? 0 : count_nodes(self), newest);
    show_table(self->sent, sent, sent - 1);
}

static void on_hint(RamureBuildPage *self)
{
    if (practice_of(self))
        ramure_document_set_cursor(self->source, practice_hint(practice_of(self)));
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static void on_undo(RamureBuildPage *self)
{
    if (practice_of(self))
        practice_undo(practice_of(self));
    ramure_document_set_cursor(self->source, HUF_NONE);
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static void on_practise_toggled(RamureBuildPage *self)
{
    bool is_on = gtk_toggle_button_get_active(self->practise);

    /* The button may only be following the document, while the user types its text. */
    if (is_on == (practice_of(self) != NULL))
        return;
    ramure_document_practise(self->source, is_on);
    gtk_widget_grab_focus(GTK_WIDGET(self->chart));
}

static void on_adaptive_toggled(RamureBuildPage *self)
{
    ramure_document_build_adaptively(self->source, gtk_toggle_button_get_active(self->adaptive));
}

static void on_row_selected(RamureBuildPage *self, guint row)
{
    const Analysis *analysis = ramure_document_get_analysis(self->document);
    const huf_node *node = huf_tree_node(analysis->construction, row);
    if (practice_of(self))
        return;
    if (analysis->construction == analysis->tree || !node)
        ramure_document_select(self->document, node ? row : HUF_NONE);
    else
        ramure_document_select(self->document, huf_tree_leaf(analysis->tree, node->symbol));
}

static void release_documents(RamureBuildPage *self)
{
    follow_document(&self->document, NULL, NULL, self);
    follow_document(&self->source, NULL, NULL, self);
}

static void show_document(RamurePage *page, RamureDocument *document);

static void on_build_changed(RamureBuildPage *self)
{
    show_document(RAMURE_PAGE(self), self->source);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureBuildPage *self = RAMURE_BUILD_PAGE(page);
    const Analysis *analysis = ramure_document_get_analysis(document);
    bool is_adaptive = ramure_document_get_build(document) != document;
    bool is_practised = ramure_document_get_practice(document) != NULL;

    ramure_chart_set_document(self->chart, ramure_document_get_build(document));
    release_documents(self);
    self->source = g_object_ref(document);
    self->document = g_object_ref(ramure_document_get_build(document));
    g_signal_connect_swapped(self->source, "build-changed", G_CALLBACK(on_build_changed), self);
    g_signal_connect_swapped(self->document, "step-changed", G_CALLBACK(show_step), self);
    ramure_player_set_steps(self->player, ramure_document_get_steps(self->document), STEP_MS);
    show_step(self);

    gtk_toggle_button_set_active(self->adaptive, is_adaptive);
    gtk_toggle_button_set_active(self->practise, is_practised);
    gtk_widget_set_visible(GTK_WIDGET(self->adaptive), analysis->unit != UNIT_ROW && !is_practised);
    gtk_widget_set_visible(GTK_WIDGET(self->practise), analysis->distinct <= MAX_PRACTISED_SYMBOLS);
    gtk_widget_set_visible(self->practice_buttons, is_practised);
    gtk_widget_set_visible(GTK_WIDGET(self->player), !is_practised);
    gtk_widget_set_visible(GTK_WIDGET(self->nodes), !is_adaptive);
    gtk_widget_set_visible(GTK_WIDGET(self->sent), is_adaptive);
}

static RamureChart *get_stepped_chart(RamurePage *page)
{
    return RAMURE_BUILD_PAGE(page)->chart;
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_BUILD_PAGE(widget)->chart));
}

static void dispose(GObject *object)
{
    release_documents(RAMURE_BUILD_PAGE(object));
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_BUILD_PAGE);
    G_OBJECT_CLASS(ramure_build_page_parent_class)->dispose(object);
}

static void ramure_build_page_class_init(RamureBuildPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    RAMURE_PAGE_CLASS(class)->get_stepped_chart = get_stepped_chart;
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
    BIND_CALLBACK(class, on_practise_toggled);
    BIND_CALLBACK(class, on_adaptive_toggled);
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
