/* The line of figures above the pages, with buttons for all the others and for any remark. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/desktop/settings.h"
#include "app/model/method-size.h"
#include "app/widgets/fitting-row.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "sources/summary.h"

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

    RamureSession *session;
    const Weights *measured; /* the source that `size` is of, or NULL if it needs none */
    CompressedSize size;     /* by the chosen method, where that is not the classic one */
    RamureProgress *measuring;
};

G_DEFINE_FINAL_TYPE(RamureSummaryBar, ramure_summary_bar, GTK_TYPE_BOX)

static const CompressedSize *size_of(RamureSummaryBar *self)
{
    return self->measured ? &self->size : NULL;
}

static void show_details(RamureSummaryBar *self, const Code *code)
{
    Figures figures = summary_figures(code, size_of(self));

    widget_remove_children(self->details);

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

static void show_remark(RamureSummaryBar *self, const Code *code)
{
    g_autofree char *remark = summary_remark(code, size_of(self));

    gtk_widget_set_visible(self->remark_button, remark != NULL);
    gtk_widget_set_tooltip_text(self->remark_button, remark);
    label_take_text(self->remark, g_strdup(remark ? remark : ""));
}

/* With no symbol to average over, a mean has no value. */
static void show_mean(GtkLabel *label, const Code *code, const char *term, char *value)
{
    label_take_text(label, g_strdup_printf("%s %s", term, code->weights->total > 0 ? value : "–"));
    g_free(value);
}

/* A file is about its size. What is typed is a lesson, which is about its bits. */
static void show_sizes(RamureSummaryBar *self, const Code *code, bool is_file)
{
    g_autofree char *explanation =
        is_file ? g_strdup(_("The exact sizes, header included")) : figure_explain_bits(code);

    label_take_text(self->headline,
                    is_file ? summary_sizes(code, size_of(self)) : figure_bits(code));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline), explanation);
    if (is_file)
        label_take_text(self->second, summary_saving(code, size_of(self)));
    else if (!weights_have_text(code->weights))
        gtk_label_set_text(self->second,
                           figure_has_counts(code)
                               /* Translators: explains two sizes, such as “38 → 28 bits”. */
                               ? _("at a fixed length, then with this code")
                               /* Translators: explains two sizes, such as “2.00 → 1.44 bits”. */
                               : _("per symbol: fixed length, then this code"));
    else
        label_take_text(self->second, summary_file_size(code, size_of(self)));
}

static void show_cost_of_tree(RamureSummaryBar *self, const Code *code)
{
    label_take_text(self->headline, figure_against_optimum(code));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->headline),
                                _("The codes alone, without their extra bits"));
    gtk_label_set_text(self->second, "");
}

static void show_document(RamureSummaryBar *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);
    const Code *code = ramure_document_get_code(document);

    gtk_label_set_text(self->name, ramure_document_get_name(document));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->name), ramure_document_get_name(document));
    gtk_widget_set_visible(GTK_WIDGET(self->name),
                           ramure_document_get_source(document)->name != NULL);
    if (comes_from(code, ORIGIN_EMBEDDED) && code->weights->block == 1)
        show_cost_of_tree(self, code);
    else
        show_sizes(self, code,
                   comes_from(code, ORIGIN_FILE) || comes_from(code, ORIGIN_COMPRESSED));
    gtk_label_set_ellipsize(self->headline, comes_from(code, ORIGIN_EMBEDDED)
                                                ? PANGO_ELLIPSIZE_MIDDLE
                                                : PANGO_ELLIPSIZE_NONE);
    gtk_widget_set_visible(GTK_WIDGET(self->second), *gtk_label_get_text(self->second) != '\0');

    /* Translators: these three stand before a figure, as in “entropy 4.530”. Keep them short. */
    const char *const terms[] = {_("entropy"), _("mean length"), _("efficiency")};
    show_mean(self->entropy, code, terms[0], format_decimal(code_entropy(code), 3));
    show_mean(self->mean_length, code, terms[1], format_decimal(code_mean_length(code), 3));
    show_mean(self->efficiency, code, terms[2], format_percent(figure_efficiency(code), 1));
    show_details(self, code);
    show_remark(self, code);
}

static void on_measured(gpointer bar, gpointer size)
{
    RamureSummaryBar *self = bar;

    g_clear_object(&self->measuring);
    self->size = *(const CompressedSize *)size;
    show_document(self);
}

/* The headline gives the size that the main button would write. A typed text is short enough to
 * compress at once, and its figure would flicker at each key otherwise. Returns false if the size
 * that the bar has still holds. */
static bool update_size(RamureSummaryBar *self, RamureDocument *document)
{
    const Code *code = ramure_document_get_code(document);
    const Source *source = ramure_document_get_source(document);
    huf_method method = settings_get_method();
    bool is_wanted = method != HUF_METHOD_CLASSIC &&
                     ramure_session_get_state(self->session) == SESSION_DOCUMENT &&
                     (comes_from(code, ORIGIN_FILE) || comes_from(code, ORIGIN_TEXT));
    const Weights *wanted = is_wanted ? code->weights : NULL;

    if (wanted == self->measured && (!wanted || self->size.method == method))
        return false;

    progress_stop(&self->measuring);
    unref_in_background(self->measured);
    self->measured = shared_ref(wanted);
    self->size = (CompressedSize){method, UNKNOWN_SIZE};
    if (wanted && source->text) {
        self->size = measure_compressed_size(source, method, NULL);
    } else if (wanted) {
        self->measuring = ramure_progress_new();
        measure_compressed_size_in_task(source, method, self->measuring, on_measured, self);
    }
    return true;
}

static void on_document_changed(RamureSummaryBar *self)
{
    update_size(self, ramure_session_get_document(self->session));
    show_document(self);
}

static void on_state_or_method_changed(RamureSummaryBar *self)
{
    RamureDocument *document = ramure_session_get_document(self->session);

    if (document && update_size(self, document))
        show_document(self);
}

void ramure_summary_bar_follow(RamureSummaryBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_SUMMARY_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_object(&self->session, session, self);
    follow_property(session, "document", on_document_changed, self);
    follow_property(session, "state", on_state_or_method_changed, self);
    follow_signal(settings_get(), "changed::method", on_state_or_method_changed, self);
}

static void dispose(GObject *object)
{
    RamureSummaryBar *self = RAMURE_SUMMARY_BAR(object);

    g_signal_handlers_disconnect_by_data(settings_get(), self);
    follow_object(&self->session, NULL, self);
    progress_stop(&self->measuring);
    shared_clear(&self->measured);
    template_dispose(object);
}

static void ramure_summary_bar_class_init(RamureSummaryBarClass *class)
{
    g_type_ensure(RAMURE_TYPE_FITTING_ROW);
    template_set(class, "summary-bar.ui");
    BIND_CHILDREN(class, RamureSummaryBar, figures, name, headline, second, entropy, mean_length,
                  efficiency, details, remark_button, remark);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_summary_bar_init(RamureSummaryBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_fitting_row_require(self->figures, 2);
}
