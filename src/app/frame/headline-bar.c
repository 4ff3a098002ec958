/* The one sentence above a source. For a compressed file it says what that holds, with a button to
 * open it. While a typed table is faulty, the fault takes its place, so that nothing moves. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/contents/contents.h"
#include "app/widgets/widgets.h"
#include "sources/headline.h"
#include "study/report/problem-text.h"

struct _RamureHeadlineBar {
    GtkBox parent;
    GtkLabel *sentence;
    GtkWidget *fault_box;
    GtkLabel *fault;
    GtkWidget *check;
    GtkWidget *open;
    GtkWidget *unpack;

    RamureDocument *document;
    RamureProgress *guessing;
};

G_DEFINE_FINAL_TYPE(RamureHeadlineBar, ramure_headline_bar, GTK_TYPE_BOX)

static void show_sentence(RamureHeadlineBar *self, const char *sentence, const char *result)
{
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();

    label_take_text(self->sentence, g_strdup(sentence));

    const char *text = gtk_label_get_text(self->sentence);
    const char *start = result ? strstr(text, result) : NULL;
    if (start) {
        PangoAttribute *bold = pango_attr_weight_new(PANGO_WEIGHT_BOLD);

        bold->start_index = (guint)(start - text);
        bold->end_index = bold->start_index + (guint)strlen(result);
        pango_attr_list_insert(attributes, bold);
    }
    gtk_label_set_attributes(self->sentence, attributes);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->sentence), text);
}

static void show_headline(RamureHeadlineBar *self)
{
    bool has_name = ramure_document_get_source(self->document)->name != NULL;
    Headline headline = headline_of(ramure_document_get_code(self->document),
                                    has_name ? ramure_document_get_name(self->document) : NULL,
                                    ramure_document_get_compressed_size(self->document));

    show_sentence(self, headline.sentence, headline.result);
    headline_clear(&headline);
}

static void on_guessed(gpointer bar, gpointer data)
{
    RamureHeadlineBar *self = bar;
    const Contents *contents = data;
    g_autofree char *sentence = describe_contents(contents);

    show_sentence(self, sentence, NULL);
    gtk_widget_set_visible(self->open, contents->kind->opening != OPENS_NEVER);
}

static void show_document(RamureHeadlineBar *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    const Code *code = ramure_document_get_code(document);
    bool has_same_bytes =
        self->document && ramure_document_get_code(self->document)->weights == code->weights;

    follow_object(&self->document, document, self);
    if (has_same_bytes && comes_from(code, ORIGIN_COMPRESSED))
        return; /* what it holds is the same under another tree */
    progress_stop(&self->guessing);
    gtk_widget_set_visible(self->open, FALSE);

    /* No student writes the checked format. */
    gtk_widget_set_visible(self->check, comes_from(code, ORIGIN_COMPRESSED) &&
                                            file_of(code)->method == HUF_METHOD_CLASSIC);

    /* For a file that is named as an archive, the main button unpacks. */
    gtk_widget_set_visible(self->unpack, ramure_document_holds_tar(document) &&
                                             !ramure_document_is_archive(document));
    if (comes_from(code, ORIGIN_COMPRESSED)) {
        show_sentence(self, "", NULL);
        self->guessing = ramure_progress_new();
        contents_guess(ramure_document_get_name(document), code->weights, self->guessing,
                       on_guessed, self);
    } else {
        follow_signal(document, "measured", show_headline, self);
        show_headline(self);
    }
}

static void show_fault(RamureHeadlineBar *self, GParamSpec *spec, RamureSession *session)
{
    const Problem *problem = ramure_session_get_outcome(session)->text_problem;

    label_take_text(self->fault, problem ? describe_problem(problem) : NULL);
    gtk_widget_set_visible(self->fault_box, problem != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->sentence), problem == NULL);
}

void ramure_headline_bar_follow(RamureHeadlineBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_HEADLINE_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "document", show_document, self);
    follow_property(session, "text-problem", show_fault, self);
}

static void dispose(GObject *object)
{
    follow_object(&RAMURE_HEADLINE_BAR(object)->document, NULL, object);
    progress_stop(&RAMURE_HEADLINE_BAR(object)->guessing);
    template_dispose(object);
}

static void ramure_headline_bar_class_init(RamureHeadlineBarClass *class)
{
    template_set(class, "headline-bar.ui");
    BIND_CHILDREN(class, RamureHeadlineBar, sentence, fault_box, fault, check, open, unpack);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_headline_bar_init(RamureHeadlineBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
