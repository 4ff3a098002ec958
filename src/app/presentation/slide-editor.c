/* The editor of a presentation is one line in place of its bar. It changes the text, the message or
 * the bits to decode, once the user confirms. */
#include "app/presentation/controls.h"

#include "app/base/signals.h"
#include "app/model/coding.h"
#include "app/widgets/widgets.h"

/* A longer text would be slow in one line, and is not one to retouch before a class. */
#define MAX_OFFERED_BYTES 400

struct _RamureSlideEditor {
    GtkBox parent;
    GtkToggleButton *text;
    GtkToggleButton *message;
    GtkToggleButton *bits;
    GtkEntry *field;

    RamureSession *session;
};

G_DEFINE_FINAL_TYPE(RamureSlideEditor, ramure_slide_editor, GTK_TYPE_BOX)

static CodingMode chosen_mode(RamureSlideEditor *self)
{
    return gtk_toggle_button_get_active(self->bits) ? DECODING : ENCODING;
}

/* Returns NULL if the text is what is edited. */
static RamureCoding *chosen_coding(RamureSlideEditor *self)
{
    bool has_coding =
        !gtk_toggle_button_get_active(self->text) && ramure_session_has_tree(self->session);

    return has_coding ? ramure_document_get_coding(ramure_session_get_document(self->session))
                      : NULL;
}

/* What is there is selected, so that the first key replaces it. */
static void fill_field(RamureSlideEditor *self)
{
    RamureCoding *coding = chosen_coding(self);
    g_autofree char *text = NULL;

    if (coding)
        text = g_strdup(ramure_coding_get_typed(coding, chosen_mode(self)));
    else if (!ramure_session_get_setup(self->session)->file)
        g_object_get(self->session, "text", &text, NULL);
    gtk_editable_set_text(GTK_EDITABLE(self->field),
                          text && strlen(text) <= MAX_OFFERED_BYTES ? text : "");
    gtk_widget_grab_focus(GTK_WIDGET(self->field));
    gtk_editable_select_region(GTK_EDITABLE(self->field), 0, -1);
}

void ramure_slide_editor_open(RamureSlideEditor *self, RamureSession *session, Slide slide)
{
    g_return_if_fail(RAMURE_IS_SLIDE_EDITOR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    bool has_tree = ramure_session_has_tree(session);

    self->session = session;
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    gtk_widget_set_sensitive(GTK_WIDGET(self->message), has_tree);
    gtk_widget_set_sensitive(GTK_WIDGET(self->bits), has_tree);
    gtk_toggle_button_set_active(
        has_tree && (slide == SLIDE_ENCODE || slide == SLIDE_DECODE) ? self->message : self->text,
        TRUE);
    fill_field(self);
}

static void close_editor(RamureSlideEditor *self)
{
    g_signal_emit_by_name(self, "closed");
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

/* An empty message brings back the source's own, but an empty text would leave nothing to show. */
static void apply(RamureSlideEditor *self)
{
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(self->field));
    RamureCoding *coding = chosen_coding(self);

    if (coding) {
        ramure_coding_type(coding, chosen_mode(self), typed);
        g_signal_emit_by_name(self, "applied",
                              chosen_mode(self) == ENCODING ? SLIDE_ENCODE : SLIDE_DECODE);
    } else if (*typed) {
        AUTO_PROBLEM *problem = ramure_session_retype(self->session, typed);

        if (problem)
            g_signal_emit_by_name(self, "refused", problem);
    }
    close_editor(self);
}

static gboolean on_key(GtkWidget *widget, GVariant *applies, gpointer unused)
{
    (g_variant_get_boolean(applies) ? apply : close_editor)(RAMURE_SLIDE_EDITOR(widget));
    return TRUE;
}

static void ramure_slide_editor_class_init(RamureSlideEditorClass *class)
{
    g_signal_new("applied", RAMURE_TYPE_SLIDE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_INT);
    g_signal_new("refused", RAMURE_TYPE_SLIDE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
    plain_signal_new("closed", RAMURE_TYPE_SLIDE_EDITOR);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_key, "b", FALSE);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Page_Down, 0, on_key, "b", TRUE);

    template_set(class, "slide-editor.ui");
    BIND_CHILDREN(class, RamureSlideEditor, text, message, bits, field);
    BIND_CALLBACKS(class, fill_field, apply, close_editor);
}

static void ramure_slide_editor_init(RamureSlideEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
