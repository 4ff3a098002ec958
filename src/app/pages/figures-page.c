/* The Figures page: each figure of the source, with its formula and a line on what it means. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/widgets/centred-column.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "sources/figure-list.h"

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
    GtkGrid *table;
    GtkLabel *notes;

    RamureDocument *document;
    GtkWidget *rows[MAX_FIGURES][CELL_RULE + 1]; /* made once, since each key changes the figures */
};

G_DEFINE_FINAL_TYPE(RamureFiguresPage, ramure_figures_page, RAMURE_TYPE_PAGE)

static void show_row(GtkWidget **cells, const Figure *figure)
{
    const char *const texts[] = {figure->term, figure->formula, figure->value, figure->meaning};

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

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureFiguresPage *self = RAMURE_FIGURES_PAGE(page);

    self->document = document;
    follow_signal(document, "measured", show_figures, self);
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
    gtk_widget_set_hexpand(cells[CELL_VALUE], TRUE);
    gtk_grid_attach(self->table, cells[CELL_RULE], 0, 3 * figure, CELL_MEANING, 1);
    for (int column = 0; column < CELL_MEANING; column++)
        gtk_grid_attach(self->table, cells[column], column, 3 * figure + 1, 1, 1);
    gtk_grid_attach(self->table, cells[CELL_MEANING], 0, 3 * figure + 2, CELL_MEANING, 1);
}

static void ramure_figures_page_class_init(RamureFiguresPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    g_type_ensure(RAMURE_TYPE_CENTRED_COLUMN);
    template_set(class, "figures-page.ui");
    BIND_CHILDREN(class, RamureFiguresPage, scroller, letters, table, notes);
}

static void ramure_figures_page_init(RamureFiguresPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->scroller, NULL);
    for (int figure = 0; figure < MAX_FIGURES; figure++)
        add_row(self, figure);
}
