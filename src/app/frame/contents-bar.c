/* The sentence above a compressed file, which says what it holds, with a button to open that. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/contents/contents.h"
#include "app/widgets/widgets.h"

struct _RamureContentsBar {
    GtkBox parent;
    GtkLabel *sentence;
    GtkWidget *open;
    GtkWidget *unpack;

    RamureProgress *guessing;
};

G_DEFINE_FINAL_TYPE(RamureContentsBar, ramure_contents_bar, GTK_TYPE_BOX)

static void on_guessed(gpointer bar, gpointer data)
{
    RamureContentsBar *self = bar;
    const Contents *contents = data;

    label_take_text(self->sentence, describe_contents(contents));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->sentence), gtk_label_get_text(self->sentence));
    gtk_widget_set_visible(self->open, contents->kind->opening != OPENS_NEVER);
}

static void show_document(RamureContentsBar *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    const Code *code = ramure_document_get_code(document);
    bool is_compressed = comes_from(code, ORIGIN_COMPRESSED);

    progress_stop(&self->guessing);
    gtk_widget_set_visible(GTK_WIDGET(self), is_compressed);
    if (!is_compressed)
        return;

    /* For a file that is named as an archive, the main button unpacks. */
    gtk_widget_set_visible(self->unpack, ramure_document_holds_tar(document) &&
                                             !ramure_document_is_archive(document));
    self->guessing = ramure_progress_new();
    contents_guess(ramure_document_get_name(document), code->weights, self->guessing, on_guessed,
                   self);
}

void ramure_contents_bar_follow(RamureContentsBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_CONTENTS_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "document", show_document, self);
}

static void dispose(GObject *object)
{
    progress_stop(&RAMURE_CONTENTS_BAR(object)->guessing);
    template_dispose(object);
}

static void ramure_contents_bar_class_init(RamureContentsBarClass *class)
{
    template_set(class, "contents-bar.ui");
    BIND_CHILDREN(class, RamureContentsBar, sentence, open, unpack);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_contents_bar_init(RamureContentsBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
