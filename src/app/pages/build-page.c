/* The Build page: the tree being built join by join, beside its table of nodes. It also has the
 * reduction table, the adaptive tree, and the exercise in which the student picks the joins. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/widgets/player.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/i18n.h"
#include "code/constructions/adaptive.h"
#include "code/steps/cuts.h"
#include "code/steps/node-columns.h"
#include "code/steps/reduction.h"
#include "code/steps/steps.h"

#define STEP_MS 2200

struct _RamureBuildPage {
    RamurePage parent;
    RamureChart *chart;
    RamureChart *reduction;
    GtkLabel *sentence;
    RamurePlayer *player;
    RamureTableView *nodes;
    RamureTableView *sent;
    RamureTableView *cuts;
    GtkWidget *tables;
    GtkToggleButton *reduce;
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
    return steps_node_count(ramure_document_get_code(self->document),
                            ramure_document_get_step(self->document));
}

static char *cell_text(gpointer owner, guint row, guint column)
{
    RamureBuildPage *self = owner;
    const Code *code = ramure_document_get_code(self->document);
    if (code->construction->method != METHOD_JOINS)
        return g_strdup("");
    return node_cell(code, practice_of(self) ? practice_of(self)->forest->tree : code->joins,
                     count_nodes(self), row, column);
}

static char *sent_text(gpointer owner, guint row, guint column)
{
    const Code *code = ramure_document_get_code(RAMURE_BUILD_PAGE(owner)->document);
    if (code->joins || row >= code->weights->text.start.size)
        return g_strdup("");
    return column == 0 ? g_strdup(code->weights->symbols[code->weights->text.start.data[row]].label)
                       : adaptive_bits_sent(code, row);
}

static const CodeColumn cut_columns[] = {COLUMN_SYMBOL, COLUMN_COUNT, COLUMN_CODE};

static char *cut_text(gpointer owner, guint row, guint column)
{
    RamureDocument *document = RAMURE_BUILD_PAGE(owner)->document;
    const Code *code = ramure_document_get_code(document);

    if (code->construction->method != METHOD_CUTS || row >= code->leaf_count)
        return g_strdup("");
    return cut_table_cell(code, ramure_document_get_step(document), row, cut_columns[column]);
}

static void show_table(RamureTableView *table, guint rows, guint newest)
{
    ramure_table_view_reset(table, rows);
    ramure_table_view_select(table, newest);
    ramure_table_view_scroll_to(table, newest);
}

static void show_step(RamureBuildPage *self)
{
    const Code *code = ramure_document_get_code(self->document);
    uint32_t step = ramure_document_get_step(self->document);
    guint newest = code->construction->method == METHOD_JOINS && step > 0 && step < steps_last(code)
                       ? count_nodes(self) - 1
                       : GTK_INVALID_LIST_POSITION;
    if (practice_of(self))
        newest = practice_of(self)->forest->newest;
    bool is_reducing =
        ramure_document_get_build_mode(self->source) == BUILD_REDUCTION && has_reduction(code);
    label_take_text(self->sentence, practice_of(self) ? g_strdup(practice_of(self)->sentence)
                                    : is_reducing     ? reduction_describe(code, step)
                                                      : steps_describe(code, step));
    widget_set_css_class(GTK_WIDGET(self->sentence), "error",
                         practice_of(self) && practice_of(self)->was_wrong);
    guint sent = code->joins ? 0 : (step + 1) / 2;
    BuildMethod method = code->construction->method;
    show_table(self->nodes, method == METHOD_JOINS ? count_nodes(self) : 0, newest);
    show_table(self->cuts, method == METHOD_CUTS ? code->leaf_count : 0,
               method == METHOD_CUTS ? cut_table_row(code, step) : HUF_NONE);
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

/* In a practice, the key is for the student's picks, and not for the source. */
static gboolean on_undo_key(GtkWidget *page, GVariant *parameter, gpointer unused)
{
    if (!practice_of(RAMURE_BUILD_PAGE(page)))
        return FALSE;
    on_undo(RAMURE_BUILD_PAGE(page));
    return TRUE;
}

static GtkToggleButton *button_of(RamureBuildPage *self, BuildMode mode)
{
    return mode == BUILD_REDUCTION  ? self->reduce
           : mode == BUILD_ADAPTIVE ? self->adaptive
                                    : self->practise;
}

static void on_mode_toggled(RamureBuildPage *self, GtkToggleButton *button)
{
    bool is_on = gtk_toggle_button_get_active(button);
    BuildMode mode = BUILD_REDUCTION;

    while (button_of(self, mode) != button)
        mode++;

    /* The button may only be following the document, while the user types its text. */
    if (is_on == (ramure_document_get_build_mode(self->source) == mode))
        return;
    ramure_document_set_build_mode(self->source, is_on ? mode : BUILD_STEPS);
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void on_row_selected(RamureBuildPage *self, guint row)
{
    const Code *code = ramure_document_get_code(self->document);

    if (!practice_of(self) && code->joins)
        ramure_document_select(self->document, tree_same_node(code->joins, code->tree, row));
}

static void show_controls(RamureBuildPage *self, BuildMode mode)
{
    for (BuildMode other = BUILD_REDUCTION; other < BUILD_MODES; other++) {
        gtk_toggle_button_set_active(button_of(self, other), other == mode);
        gtk_widget_set_visible(GTK_WIDGET(button_of(self, other)),
                               ramure_document_can_build(self->source, other) &&
                                   (mode != BUILD_PRACTICE || other == mode));
    }
    gtk_widget_set_visible(self->practice_buttons, mode == BUILD_PRACTICE);
    gtk_widget_set_visible(GTK_WIDGET(self->player), mode != BUILD_PRACTICE);
}

static void show_tables(RamureBuildPage *self, BuildMode mode)
{
    const Code *code = ramure_document_get_code(self->document);
    BuildMethod method = code->construction->method;

    gtk_widget_set_visible(self->tables, mode != BUILD_REDUCTION);
    gtk_widget_set_visible(GTK_WIDGET(self->nodes), method == METHOD_JOINS);
    gtk_widget_set_visible(GTK_WIDGET(self->cuts), method == METHOD_CUTS);
    gtk_widget_set_visible(GTK_WIDGET(self->sent), method == METHOD_ADAPTS);
    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        ramure_table_view_set_title(self->nodes, column, node_column_title(code, column));
    for (guint i = 0; i < G_N_ELEMENTS(cut_columns); i++)
        ramure_table_view_set_title(self->cuts, i, code_column_title(code, cut_columns[i]));
}

static void show_build(RamureBuildPage *self)
{
    BuildMode mode = ramure_document_get_build_mode(self->source);
    RamureChart *shown = mode == BUILD_REDUCTION ? self->reduction : self->chart;

    self->document = ramure_document_get_build(self->source);
    ramure_page_follow(RAMURE_PAGE(self), mode == BUILD_ADAPTIVE ? self->document : NULL);
    if (mode == BUILD_ADAPTIVE)
        follow_signal(self->document, "step-changed", show_step, self);
    ramure_chart_set_document(self->chart, self->document);
    ramure_chart_set_document(self->reduction, self->source);
    gtk_widget_set_visible(GTK_WIDGET(self->chart), shown == self->chart);
    gtk_widget_set_visible(GTK_WIDGET(self->reduction), shown == self->reduction);
    ramure_page_set_targets(RAMURE_PAGE(self), shown, shown);
    ramure_player_set_steps(self->player, ramure_document_get_steps(self->document), STEP_MS);
    show_step(self);
    show_controls(self, mode);
    show_tables(self, mode);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RAMURE_BUILD_PAGE(page)->source = document;
    follow_signal(document, "build-changed", show_build, page);
    follow_signal(document, "step-changed", show_step, page);
    show_build(RAMURE_BUILD_PAGE(page));
}

static void ramure_build_page_class_init(RamureBuildPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;

    ENSURE_TYPES(RAMURE_TYPE_FOREST_CHART, RAMURE_TYPE_REDUCTION_CHART, RAMURE_TYPE_PLAYER,
                 RAMURE_TYPE_WRAPPING_CELL, RAMURE_TYPE_TABLE_VIEW);
    template_set(class, "build-page.ui");
    BIND_CHILDREN(class, RamureBuildPage, chart, reduction, sentence, player, nodes, sent, cuts,
                  tables, reduce, adaptive, practise, practice_buttons);
    BIND_CALLBACKS(class, on_row_selected, on_mode_toggled, on_hint, on_undo);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_z, GDK_CONTROL_MASK, on_undo_key,
                                 NULL);
}

static void ramure_build_page_init(RamureBuildPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    /* Translators: what the adaptive encoder writes for each symbol. */
    ramure_table_view_set_up(self->sent, _("Bits sent"), sent_text, self);
    ramure_table_view_add_column(self->sent, _("Symbol"), CELL_SYMBOL);
    ramure_table_view_add_column(self->sent, _("Bits sent"), CELL_TEXT);
    ramure_table_view_set_up(self->cuts, _("Code table"), cut_text, self);
    ramure_table_view_add_column(self->cuts, "", CELL_SYMBOL);
    ramure_table_view_add_column(self->cuts, "", CELL_NUMBER);
    ramure_table_view_add_column(self->cuts, "", CELL_CODE);
    ramure_table_view_set_up(self->nodes, _("Node table"), cell_text, self);
    for (NodeColumn column = 0; column < NODE_COLUMNS; column++)
        gtk_column_view_column_set_expand(
            ramure_table_view_add_column(self->nodes, "",
                                         column == NODE_SYMBOL ? CELL_SYMBOL : CELL_NUMBER),
            TRUE);
}
