/* The Figures page: the table of the working, and then each figure of the source with its formula,
 * its calculation and a line on what it means. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/widgets/centred-column.h"
#include "app/widgets/table-view.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "code/working/working-figures.h"
#include "code/working/working-table.h"
#include "sources/figure-list.h"

/* A longer table scrolls by itself, so that the figures under it stay within reach. */
#define MAX_WHOLE_ROWS 17
#define LONG_TABLE_HEIGHT 300

enum {
    CELL_TERM,
    CELL_FORMULA,
    CELL_VALUE,
    CELL_MEANING,
    CELL_RULE,
};

struct _RamureFiguresPage {
    RamurePage parent;
    GtkWidget *scroller;
    GtkLabel *letters;
    RamureTableView *working_view;
    GtkGrid *table;
    GtkLabel *notes;

    RamureDocument *document;
    Working working;
    GtkWidget *rows[MAX_FIGURES][CELL_RULE + 1]; /* made once, since each key changes the figures */
};

G_DEFINE_FINAL_TYPE(RamureFiguresPage, ramure_figures_page, RAMURE_TYPE_PAGE)

static void show_row(GtkWidget **cells, const Figure *figure)
{
    g_autofree char *working = figure_working(figure);
    const char *const texts[] = {figure->term, working, figure->value, figure->meaning};

    for (size_t i = 0; i <= CELL_RULE; i++)
        gtk_widget_set_visible(cells[i], figure->term != NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        label_take_text(GTK_LABEL(cells[i]), g_strdup(texts[i]));
}

static void show_figures(RamureFiguresPage *self)
{
    const Code *code = ramure_document_get_code(self->document);
    const CompressedSize *size = ramure_document_get_compressed_size(self->document);
    Figures figures = list_figures(code, size);
    char *notes =
        format(_("%s: %s"), _(code->construction->title), _(code->construction->explanation));

    for (size_t i = 0; i < MAX_FIGURES; i++)
        show_row(self->rows[i], &figures.items[i]);
    figures_clear(&figures);
    label_take_text(self->letters, explain_formula_letters(code));
    append_part(&notes, "\n", summary_remark(code, size));
    label_take_text(self->notes, notes);
}

/* A cell may still ask for a row of the last document. */
static char *cell_text(gpointer owner, guint row, guint column)
{
    const Working *working = &RAMURE_FIGURES_PAGE(owner)->working;

    return row < working->row_count ? working_cell(working, row, column) : g_strdup("");
}

static void show_working(RamureFiguresPage *self)
{
    const Code *code = ramure_document_get_code(self->document);

    self->working = working_of(code, UINT32_MAX);
    for (WorkingColumn column = 0; column < WORKING_COLUMNS; column++)
        ramure_table_view_set_title(
            self->working_view, column,
            working_has_column(&self->working, column) ? working_title(code, column) : NULL);

    bool is_whole = self->working.row_count <= MAX_WHOLE_ROWS;
    ramure_table_view_show_whole(self->working_view, is_whole);
    gtk_widget_set_size_request(GTK_WIDGET(self->working_view), -1,
                                is_whole ? -1 : LONG_TABLE_HEIGHT);
    ramure_table_view_reset(self->working_view, self->working.row_count);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureFiguresPage *self = RAMURE_FIGURES_PAGE(page);

    self->document = document;
    follow_signal(document, "measured", show_figures, self);
    show_working(self);
    show_figures(self);
}

static GtkWidget *new_label(const char *style, double xalign)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", xalign, "wrap", TRUE, NULL);

    gtk_widget_add_css_class(label, style);
    return label;
}

/* A figure takes three rows of the grid: a rule, the figure, and its meaning. */
static void add_row(RamureFiguresPage *self, int figure)
{
    GtkWidget **cells = self->rows[figure];

    cells[CELL_RULE] = gtk_separator_new(GTK_ORIENTATION_HORIZONTAL);
    cells[CELL_TERM] = new_label("heading", 0);
    cells[CELL_FORMULA] = new_label("formula", 0);
    cells[CELL_VALUE] = new_label("figure-value", 1);
    cells[CELL_MEANING] = new_label("faint", 0);
    g_object_set(cells[CELL_FORMULA], "hexpand", TRUE, "max-width-chars", 44, NULL);
    gtk_grid_attach(self->table, cells[CELL_RULE], 0, 3 * figure, CELL_MEANING, 1);
    for (int column = 0; column < CELL_MEANING; column++)
        gtk_grid_attach(self->table, cells[column], column, 3 * figure + 1, 1, 1);
    gtk_grid_attach(self->table, cells[CELL_MEANING], 0, 3 * figure + 2, CELL_MEANING, 1);
}

static void ramure_figures_page_class_init(RamureFiguresPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    ENSURE_TYPES(RAMURE_TYPE_CENTRED_COLUMN, RAMURE_TYPE_TABLE_VIEW);
    template_set(class, "figures-page.ui");
    BIND_CHILDREN(class, RamureFiguresPage, scroller, letters, working_view, table, notes);
}

static void ramure_figures_page_init(RamureFiguresPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->scroller, NULL);
    ramure_table_view_set_up(self->working_view, _("Working"), cell_text, self);
    for (WorkingColumn column = 0; column < WORKING_COLUMNS; column++)
        gtk_column_view_column_set_expand(
            ramure_table_view_add_column(self->working_view, "",
                                         working_column_is_numeric(column) ? CELL_NUMBER
                                         : column == WORKING_CODE          ? CELL_CODE
                                                                           : CELL_SYMBOL),
            TRUE);
    for (int figure = 0; figure < MAX_FIGURES; figure++)
        add_row(self, figure);
}
