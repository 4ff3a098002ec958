#include "app/frame/summary-bar.h"

#include "app/base/signals.h"
#include "app/widgets/fitting-row.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "code/figures.h"

struct _RamureSummaryBar {
    GtkBox parent;
    RamureFittingRow *figures;
    GtkLabel *name;
    GtkLabel *headline;
    GtkLabel *second;
    GtkLabel *entropy;
    GtkLabel *mean_length;
    GtkLabel *efficiency;
    GtkGrid *details;
    GtkWidget *remark_button;
    GtkLabel *remark;
};

G_DEFINE_FINAL_TYPE(RamureSummaryBar, ramure_summary_bar, GTK_TYPE_BOX)

static void show_details(RamureSummaryBar *self, const Analysis *analysis)
{
    Figures figures = summary_figures(analysis);

    grid_remove_all(self->details);

    for (size_t i = 0; i < figures.count; i++) {
        GtkWidget *term = gtk_label_new(figures.items[i].term);
        GtkWidget *value = gtk_label_new(figures.items[i].value);

        gtk_widget_add_css_class(term, "faint");
        gtk_widget_add_css_class(value, "numeric");
        gtk_widget_set_halign(term, GTK_ALIGN_START);
        gtk_widget_set_halign(value, GTK_ALIGN_END);
        gtk_grid_attach(self->details, term, 0, (int)i, 1, 1);
        gtk_grid_attach(self->details, value, 1, (int)i, 1, 1);
    }
    figures_clear(&figures);
}

static void show_remark(RamureSummaryBar *self, const Analysis *analysis)
{
    g_autofree char *remark = summary_remark(analysis);

    gtk_widget_set_visible(self->remark_button, remark != NULL);
    gtk_widget_set_tooltip_text(self->remark_button, remark);
    label_take_text(self->remark, g_strdup(remark ? remark : ""));
}

/* With no symbol to average over, a mean has no value. */
static void show_mean(GtkLabel *label, const Analysis *analysis, const char *term, char *value)
{
    label_take_text(label, g_strdup_printf("%s %s", term, analysis->total > 0 ? value : "–"));
    g_free(value);
}

/* A file is about its size. What is typed is a lesson, which is about its bits. */
static void show_sizes(RamureSummaryBar *self, const Analysis *analysis, bool is_file)
{
    g_autofree char *explanation =
        is_file ? g_strdup(_("The exact sizes, header included")) : summary_explain_bits(analysis);

    label_take_text(self->headline, is_file ? summary_sizes(analysis) : summary_bits(analysis));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), explanation);
    if (is_file)
        label_take_text(self->second, summary_saving(analysis));
    else if (analysis->unit == UNIT_ROW)
        gtk_label_set_text(self->second,
                           summary_has_counts(analysis)
                               /* Translators: explains two sizes, such as “38 → 28 bits”. */
                               ? _("at a fixed length, then with this code")
                               /* Translators: explains two sizes, such as “2.00 → 1.44 bits”. */
                               : _("per symbol: fixed length, then this code"));
    else
        label_take_text(self->second, summary_file_size(analysis));
}

static void show_cost_of_tree(RamureSummaryBar *self, const Analysis *analysis)
{
    label_take_text(self->headline, summary_against_optimum(analysis));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline),
                                _("The codes alone, without their extra bits"));
    gtk_label_set_text(self->second, "");
}

static void show_document(RamureSummaryBar *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    const Analysis *analysis = ramure_document_get_analysis(document);

    gtk_label_set_text(self->name, ramure_document_get_name(document));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->name), ramure_document_get_name(document));
    gtk_widget_set_visible(GTK_WIDGET(self->name), ramure_document_has_name(document));
    if (analysis->is_foreign && analysis->block == 1)
        show_cost_of_tree(self, analysis);
    else
        show_sizes(self, analysis, ramure_document_get_file(document) && !analysis->is_foreign);
    gtk_label_set_ellipsize(self->headline,
                            analysis->is_foreign ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE);
    gtk_widget_set_visible(GTK_WIDGET(self->second), *gtk_label_get_text(self->second) != '\0');

    /* Translators: these three stand before a figure, as in “entropy 4.530”. Keep them short. */
    const char *const terms[] = {_("entropy"), _("mean length"), _("efficiency")};
    show_mean(self->entropy, analysis, terms[0], format_decimal(analysis_entropy(analysis), 3));
    show_mean(self->mean_length, analysis, terms[1],
              format_decimal(analysis_mean_length(analysis), 3));
    show_mean(self->efficiency, analysis, terms[2],
              format_percent(summary_efficiency(analysis), 1));
    show_details(self, analysis);
    show_remark(self, analysis);
}

void ramure_summary_bar_follow(RamureSummaryBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_SUMMARY_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "document", show_document, self);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_SUMMARY_BAR);
    G_OBJECT_CLASS(ramure_summary_bar_parent_class)->dispose(object);
}

static void ramure_summary_bar_class_init(RamureSummaryBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_type_ensure(RAMURE_TYPE_FITTING_ROW);
    SET_TEMPLATE(class, "summary-bar.ui");
    BIND_CHILD(class, RamureSummaryBar, figures);
    BIND_CHILD(class, RamureSummaryBar, name);
    BIND_CHILD(class, RamureSummaryBar, headline);
    BIND_CHILD(class, RamureSummaryBar, second);
    BIND_CHILD(class, RamureSummaryBar, entropy);
    BIND_CHILD(class, RamureSummaryBar, mean_length);
    BIND_CHILD(class, RamureSummaryBar, efficiency);
    BIND_CHILD(class, RamureSummaryBar, details);
    BIND_CHILD(class, RamureSummaryBar, remark_button);
    BIND_CHILD(class, RamureSummaryBar, remark);
}

static void ramure_summary_bar_init(RamureSummaryBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_fitting_row_require(self->figures, 2);
}
