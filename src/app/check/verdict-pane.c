/* The verdict on one file: what it does, where to look in the program, and the evidence. */
#include "app/check/check.h"

#include "app/base/files.h"
#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/label.h"
#include "study/convert/conversion.h"

struct _RamureVerdictPane {
    GtkBox parent;
    GtkBox *title_row;
    GtkLabel *name;
    GtkWidget *steps;
    GtkLabel *effect;
    GtkLabel *advice;
    RamureFittingRow *difference;
    GtkLabel *evidence;
    GtkLabel *hexadecimal;
    GtkLabel *against;
    GtkWidget *tree_box;
    RamureChart *tree;

    GtkWidget *verdict;
    RamureChecker *checker;
};

G_DEFINE_FINAL_TYPE(RamureVerdictPane, ramure_verdict_pane, GTK_TYPE_BOX)

static void show_text(GtkLabel *label, const char *text)
{
    label_take_text(label, g_strdup(text ? text : ""));
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

/* The words of a file that is not wrong are made to follow its name, on a line of `huf check`. */
static char *as_sentence(const char *words)
{
    char first[8] = {0};

    g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(words)), first);
    return g_strconcat(first, g_utf8_next_char(words), g_str_has_suffix(words, ".") ? "" : ".",
                       NULL);
}

static char *describe_comparison(RamureChecker *checker, const Mark *mark)
{
    GFile *chosen = ramure_checker_get_original(checker);
    g_autofree char *time = ramure_checker_format_time(checker);
    g_autofree char *name = mark->original ? g_strdup(file_name_of(mark->original))
                            : chosen       ? file_display_name(chosen)
                                           : NULL;
    g_autofree char *quoted = name ? quote_name(name) : NULL;

    if (mark->finding.grade == GRADE_MISSING || mark->finding.grade == GRADE_NOT_CHECKED)
        return NULL;
    /* Translators: in these four, the first %s is a time of day. The second is a file’s name. */
    if (ramure_checker_has_typed_original(checker))
        return g_strdup_printf(_("Checked at %s against the typed text."), time);
    if (!quoted)
        return g_strdup_printf(
            _("Checked at %s with no original. Choose one to know whether this file is right."),
            time);
    return g_strdup_printf(chosen ? _("Checked at %s against %s.")
                                  : _("Checked at %s against %s, which lies beside it."),
                           time, quoted);
}

static uint32_t leaf_with_value(const Code *code, uint32_t value)
{
    for (uint32_t symbol = 0; value != HUF_NONE && symbol < code->weights->symbol_count; symbol++)
        if (code->weights->symbols[symbol].value == value)
            return code->tree->leaves[symbol];
    return HUF_NONE;
}

static void show_tree(RamureVerdictPane *self, const Diagnosis *diagnosis)
{
    AUTO_SHARED Code *code = diagnosis_code(diagnosis);

    gtk_widget_set_visible(self->tree_box, code != NULL);
    if (!diagnosis || !code)
        return;

    g_autoptr(RamureDocument) document = ramure_document_new_for_tree(code, NULL);
    const Difference *difference = &diagnosis->difference;

    /* Students compare these with the counts that their own program prints. */
    ramure_document_set_display(document, (HistogramOptions){.weights = WEIGHTS_COUNTS});
    ramure_chart_set_document(self->tree, document);
    if (difference->count > 0)
        ramure_document_select(
            document, leaf_with_value(code, difference->columns[difference->marked].symbol));
}

static void show_diagnosis(RamureVerdictPane *self, const Diagnosis *diagnosis)
{
    bool has_difference = diagnosis && diagnosis->difference.count > 0;

    show_text(self->advice, diagnosis ? diagnosis->advice : NULL);
    show_text(self->evidence, diagnosis ? diagnosis->evidence : NULL);
    show_text(self->hexadecimal, diagnosis ? diagnosis->hexadecimal : NULL);
    widget_remove_children(self->difference);
    gtk_widget_set_visible(GTK_WIDGET(self->difference), has_difference);
    if (has_difference)
        difference_row_fill(self->difference, &diagnosis->difference);
    show_tree(self, diagnosis);
}

static void show_selection(RamureVerdictPane *self)
{
    const Mark *mark = ramure_checker_get_selection(self->checker);
    if (!mark)
        return;

    const Marks *marks = ramure_checker_get_marks(self->checker);
    g_autofree char *effect = as_sentence(finding_summary(&mark->finding));
    g_autofree char *against = describe_comparison(self->checker, mark);

    verdict_label_show(self->verdict, mark->finding.grade, grade_title(mark->finding.grade));
    label_take_text(self->name, mark_name(marks, mark));
    gtk_widget_set_visible(self->steps, marks->count > 1);
    show_text(self->effect, effect);
    show_text(self->against, against);
    show_diagnosis(self, mark->finding.diagnosis);
}

void ramure_verdict_pane_follow(RamureVerdictPane *self, RamureChecker *checker)
{
    g_return_if_fail(RAMURE_IS_VERDICT_PANE(self));
    g_return_if_fail(RAMURE_IS_CHECKER(checker));

    follow_object(&self->checker, checker, self);
    follow_signal(checker, "selected", show_selection, self);
}

static void dispose(GObject *object)
{
    follow_object(&RAMURE_VERDICT_PANE(object)->checker, NULL, object);
    template_dispose(object);
}

static void ramure_verdict_pane_class_init(RamureVerdictPaneClass *class)
{
    ENSURE_TYPES(RAMURE_TYPE_FITTING_ROW, RAMURE_TYPE_TREE_CHART);
    template_set(class, "verdict-pane.ui");
    BIND_CHILDREN(class, RamureVerdictPane, title_row, name, steps, effect, advice, difference,
                  evidence, hexadecimal, against, tree_box, tree);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_verdict_pane_init(RamureVerdictPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->verdict = verdict_label_new();
    gtk_box_prepend(self->title_row, self->verdict);
}
