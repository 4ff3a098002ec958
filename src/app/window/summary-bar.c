#include "app/window/summary-bar.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"
#include "study/analysis/summary.h"
#include "study/base/i18n.h"
#include "study/text/numbers.h"

struct _RamureSummaryBar {
    GtkBox parent;
    GtkLabel *name;
    GtkLabel *alphabet;
    GtkLabel *sizes;
    GtkLabel *saving;
    GtkLabel *entropy;
    GtkLabel *entropy_caption;
    GtkLabel *mean_length;
    GtkLabel *efficiency;
    GtkGrid *details;
    GtkWidget *remark_bar;
    GtkImage *remark_icon;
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
    bool is_warning = analysis->has_ill_fitting_tree || analysis->is_damaged_huf;

    gtk_widget_set_visible(self->remark_bar, remark != NULL);
    label_take_text(self->remark, g_strdup(remark));
    widget_set_css_class(self->remark_bar, "caution", is_warning);
    gtk_image_set_from_icon_name(self->remark_icon, is_warning ? "dialog-warning-symbolic"
                                                               : "dialog-information-symbolic");
}

/* With no symbol to average over, a mean has no value. */
static void show_mean(GtkLabel *label, const Analysis *analysis, char *text)
{
    gtk_label_set_text(label, analysis->total > 0 ? text : "–");
    g_free(text);
}

static void show_document(RamureSummaryBar *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    const Analysis *analysis = ramure_document_get_analysis(document);

    gtk_label_set_text(self->name, ramure_document_get_name(document));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->name), ramure_document_get_name(document));
    label_take_text(self->alphabet, summary_distinct_symbols(analysis));
    label_take_text(self->sizes, summary_sizes(analysis));
    label_take_text(self->saving, summary_saving(analysis));

    show_mean(self->entropy, analysis, format_mean_bits(analysis_entropy(analysis), 3));
    show_mean(self->mean_length, analysis, format_mean_bits(analysis_mean_length(analysis), 3));
    show_mean(self->efficiency, analysis, format_percent(summary_efficiency(analysis), 1));
    label_take_text(self->entropy_caption,
                    analysis_is_of_bytes(analysis) || analysis->unit == UNIT_ROW
                        /* Translators: a caption under a figure. “per character” or “per byte” may
                           follow it. */
                        ? g_strdup(_("entropy"))
                        : g_strdup_printf("%s %s", _("entropy"), summary_per_unit(analysis)));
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
    SET_TEMPLATE(class, "summary-bar.ui");
    BIND_CHILD(class, RamureSummaryBar, name);
    BIND_CHILD(class, RamureSummaryBar, alphabet);
    BIND_CHILD(class, RamureSummaryBar, sizes);
    BIND_CHILD(class, RamureSummaryBar, saving);
    BIND_CHILD(class, RamureSummaryBar, entropy);
    BIND_CHILD(class, RamureSummaryBar, entropy_caption);
    BIND_CHILD(class, RamureSummaryBar, mean_length);
    BIND_CHILD(class, RamureSummaryBar, efficiency);
    BIND_CHILD(class, RamureSummaryBar, details);
    BIND_CHILD(class, RamureSummaryBar, remark_bar);
    BIND_CHILD(class, RamureSummaryBar, remark_icon);
    BIND_CHILD(class, RamureSummaryBar, remark);
}

static void ramure_summary_bar_init(RamureSummaryBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
