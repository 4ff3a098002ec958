/* The Try a Code page: the user types a code for each symbol, and sees its tree and its verdict. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/model/trial.h"
#include "app/widgets/keys.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "code/given/verdict-text.h"

/* Only a label of more characters than this is shortened. */
#define WHOLE_LABEL_WIDTH 12

/* Hundreds of fields would take a second to make, and slow every frame. So the symbols come in
 * groups, and each frame makes a few of a group's rows. */
#define ROWS_PER_GROUP 64
#define ROWS_PER_FRAME 16

enum {
    CELL_LABEL,
    CELL_WEIGHT,
    CELL_FIELD,
    CELLS,
};

struct _RamureProposalPage {
    RamurePage parent;
    RamureChart *tree;
    GtkLabel *verdict;
    GtkLabel *figures;
    GtkLabel *kraft_note;
    GtkLabel *invitation;
    GtkButton *fill;
    GtkGrid *fields;
    GtkWidget *group_bar;
    GtkLabel *group_title;
    GtkWidget *previous_group;
    GtkWidget *next_group;
    GtkWidget *use;

    RamureDocument *document;
    RamureTrial *trial;  /* the document's */
    uint32_t first_rank; /* of the group on screen */
    uint32_t row_count;
    uint32_t filled_count; /* the rows after these are left from an earlier group or document */
    guint filling_tick;
};

G_DEFINE_FINAL_TYPE(RamureProposalPage, ramure_proposal_page, RAMURE_TYPE_PAGE)

/* Returns NULL if the source has too many symbols. */
static const Proposal *proposal_of(RamureProposalPage *self)
{
    return ramure_trial_get_state(self->trial)->proposal;
}

static bool has_codes(RamureProposalPage *self)
{
    return proposal_of(self) && proposal_count_bits(proposal_of(self)) > 0;
}

static void show_verdict(RamureProposalPage *self)
{
    const Proposal *proposal = proposal_of(self);
    bool is_judged = proposal && !ramure_trial_get_state(self->trial)->problem;

    gtk_widget_set_child_visible(GTK_WIDGET(self->tree), proposal != NULL);
    g_autoptr(RamureDocument) tree =
        proposal ? ramure_document_new_for_tree(ramure_trial_get_state(self->trial)->drawn,
                                                self->document)
                 : g_object_ref(self->document);
    ramure_chart_set_document(self->tree, tree);
    label_take_text(self->verdict, ramure_trial_describe(self->trial));
    label_take_text(self->figures, proposal ? proposal_describe_figures(proposal) : g_strdup(""));
    widget_set_css_class(GTK_WIDGET(self->verdict), "success",
                         is_judged && proposal->verdict == VERDICT_OPTIMAL);
    widget_set_css_class(GTK_WIDGET(self->verdict), "error",
                         !is_judged || proposal->verdict == VERDICT_NOT_PREFIX);
    label_take_text(self->kraft_note, proposal ? explain_kraft_sum(proposal) : NULL);
    gtk_label_set_text(self->invitation, proposal && proposal->verdict != VERDICT_INCOMPLETE
                                             ? _("Change any code")
                                             : _("Type a code for each symbol"));
    /* Translators: the second puts the tree’s own codes in the empty fields. */
    gtk_button_set_label(self->fill, has_codes(self) ? _("Clear All") : _("Fill In"));
    gtk_widget_set_sensitive(GTK_WIDGET(self->fill), proposal != NULL);
    gtk_widget_set_sensitive(self->use, ramure_trial_is_usable(self->trial));
}

/* A field is marked if it holds more than bits, or if its code and another clash. */
static void mark_fields(RamureProposalPage *self)
{
    const Proposal *proposal = proposal_of(self);

    for (uint32_t row = 0; row < self->filled_count; row++) {
        GtkWidget *field = gtk_grid_get_child_at(self->fields, CELL_FIELD, (int)row);
        uint32_t rank = self->first_rank + row;
        bool clashes = proposal->verdict == VERDICT_NOT_PREFIX &&
                       (rank == proposal->prefix_pair[0] || rank == proposal->prefix_pair[1]);

        widget_set_css_class(field, "error",
                             clashes || !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(field)),
                                                     proposal->codes[rank]));
    }
}

static void on_code_changed(RamureProposalPage *self, GtkEditable *field)
{
    uint32_t row = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(field), "row"));
    uint32_t rank = self->first_rank + row;
    const char *text = gtk_editable_get_text(field);
    if (row >= self->filled_count)
        return;
    ramure_trial_set_code(self->trial, rank, text);
    mark_fields(self);
}

/* A paste that is more than one code is a table, for all the fields. */
static void on_text_inserted(GtkEditable *field, const char *text)
{
    g_autofree char *stripped = g_strstrip(g_strdup(text));

    if (g_utf8_strlen(stripped, -1) > 2 && stripped[strspn(stripped, "0123456789 ")] != '\0') {
        g_signal_stop_emission_by_name(field, "insert-text");
        gtk_widget_activate_action(GTK_WIDGET(field), "win.paste", NULL);
    }
}

static void on_use(RamureProposalPage *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.use-code", NULL);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.page", "s", "overview");
}

static void fill_or_clear(RamureProposalPage *self)
{
    (has_codes(self) ? ramure_trial_clear : ramure_trial_fill)(self->trial);
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void go_to_next_field(RamureProposalPage *self)
{
    gtk_widget_child_focus(GTK_WIDGET(self->fields), GTK_DIR_TAB_FORWARD);
}

static void add_row(RamureProposalPage *self)
{
    uint32_t row = self->row_count++;
    GtkWidget *cells[CELLS] = {
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "max-width-chars", WHOLE_LABEL_WIDTH,
                     "ellipsize", PANGO_ELLIPSIZE_END, NULL),
        g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, NULL),
        g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "max-length", MAX_PROPOSED_LENGTH, NULL),
    };
    const char *const styles[CELLS] = {"symbol", "faint", "symbol"};
    for (int i = 0; i < CELLS; i++) {
        gtk_widget_add_css_class(cells[i], styles[i]);
        gtk_grid_attach(self->fields, cells[i], i, (int)row, 1, 1);
    }
    g_object_set_data(G_OBJECT(cells[CELL_FIELD]), "row", GUINT_TO_POINTER(row));
    follow_signal(cells[CELL_FIELD], "changed", on_code_changed, self);
    g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(cells[CELL_FIELD])), "insert-text",
                     G_CALLBACK(on_text_inserted), NULL);
    follow_signal(cells[CELL_FIELD], "activate", go_to_next_field, self);
    entry_type_bits_without_shift(GTK_ENTRY(cells[CELL_FIELD]));
}

static void fill_row(RamureProposalPage *self, uint32_t row)
{
    uint32_t rank = self->first_rank + row;
    const Code *code = proposal_of(self)->code;
    const Symbol *symbol = code->ranked[rank];
    GtkWidget *field = gtk_grid_get_child_at(self->fields, CELL_FIELD, (int)row);
    g_autofree char *weight = format_weight(code->weights, symbol->weight);
    /* Translators: a field, for screen readers. %s is a symbol. */
    g_autofree char *name = g_strdup_printf(_("Code of %s"), symbol->label);

    /* The labels of a foreign tree differ only at their ends. */
    int width = (int)MIN(utf8_width(symbol->label), symbol->label_kind == LABEL_TRANSLATED
                                                        ? 2 * WHOLE_LABEL_WIDTH
                                                        : WHOLE_LABEL_WIDTH);
    g_object_set(gtk_grid_get_child_at(self->fields, CELL_LABEL, (int)row), "label", symbol->label,
                 "width-chars", width, NULL);
    g_object_set(gtk_grid_get_child_at(self->fields, CELL_WEIGHT, (int)row), "label", weight, NULL);
    gtk_editable_set_width_chars(GTK_EDITABLE(field), (int)CLAMP(code->tree->height + 1, 14, 24));
    gtk_editable_set_text(GTK_EDITABLE(field), proposal_of(self)->codes[rank]);
    widget_set_accessible_label(field, name);
}

static uint32_t count_symbols(RamureProposalPage *self)
{
    return proposal_of(self) ? proposal_of(self)->count : 0;
}

/* Returns whether there is more to do. */
static bool update_some_rows(gpointer page)
{
    RamureProposalPage *self = page;
    uint32_t wanted = MIN(count_symbols(self) - self->first_rank, ROWS_PER_GROUP);

    for (int i = 0; i < ROWS_PER_FRAME; i++) {
        if (self->filled_count < wanted) {
            if (self->filled_count == self->row_count)
                add_row(self);
            fill_row(self, self->filled_count);
            self->filled_count++;
        } else if (self->row_count > wanted) {
            gtk_grid_remove_row(self->fields, (int)--self->row_count);
        }
    }
    mark_fields(self);
    return self->filled_count < wanted || self->row_count > wanted;
}

static void show_group(RamureProposalPage *self, uint32_t first_rank)
{
    uint32_t count = count_symbols(self);
    g_autofree char *first = format_count(first_rank + 1);
    g_autofree char *last = format_count(MIN(first_rank + ROWS_PER_GROUP, count));
    g_autofree char *all = format_count(count);

    /* Translators: which symbols are shown, as in “65–128 of 256”. */
    label_take_text(self->group_title, g_strdup_printf(_("%s–%s of %s"), first, last, all));
    gtk_widget_set_visible(self->group_bar, count > ROWS_PER_GROUP);
    gtk_widget_set_sensitive(self->previous_group, first_rank > 0);
    gtk_widget_set_sensitive(self->next_group, first_rank + ROWS_PER_GROUP < count);
    self->first_rank = first_rank;
    self->filled_count = 0;
    if (update_some_rows(self))
        widget_work_in_frames(self, &self->filling_tick, update_some_rows);
}

static void on_group_clicked(RamureProposalPage *self, GtkWidget *button)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    show_group(self, button == self->next_group ? self->first_rank + ROWS_PER_GROUP
                                                : self->first_rank - ROWS_PER_GROUP);
}

static void on_codes_replaced(RamureProposalPage *self)
{
    show_group(self, self->first_rank);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureProposalPage *self = RAMURE_PROPOSAL_PAGE(page);

    self->document = document;
    self->trial = ramure_page_follow(page, ramure_document_get_trial(document));
    follow_signal(self->trial, "changed", show_verdict, self);
    follow_signal(self->trial, "replaced", on_codes_replaced, self);
    show_verdict(self);
    show_group(self, 0);
}

static gboolean grab_focus(GtkWidget *widget)
{
    GtkWidget *first = gtk_grid_get_child_at(RAMURE_PROPOSAL_PAGE(widget)->fields, CELL_FIELD, 0);
    return first && gtk_widget_grab_focus(first);
}

static void ramure_proposal_page_class_init(RamureProposalPageClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    g_type_ensure(RAMURE_TYPE_TREE_CHART);
    template_set(class, "proposal-page.ui");
    BIND_CHILDREN(class, RamureProposalPage, tree, verdict, figures, fields, group_bar, group_title,
                  previous_group, next_group, use, kraft_note, invitation, fill);
    BIND_CALLBACKS(class, on_use, fill_or_clear, on_group_clicked);
}

static void ramure_proposal_page_init(RamureProposalPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
