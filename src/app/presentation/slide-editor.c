#include "app/presentation/slide-editor.h"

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

static guint applied;
static guint refused;
static guint closed;

static CodingMode chosen_mode(RamureSlideEditor *self)
{
    return gtk_toggle_button_get_active(self->bits) ? DECODING : ENCODING;
}

/* Returns NULL if the text is what is edited. */
static RamureCoding *chosen_coding(RamureSlideEditor *self)
{
    bool has_coding =
        !gtk_toggle_button_get_active(self->text) && ramure_session_has_tree(self->session);

    return has_coding ? ramure_coding_of(ramure_session_get_document(self->session)) : NULL;
}

/* What is there is selected, so that the first key replaces it. */
static void fill_field(RamureSlideEditor *self)
{
    RamureCoding *coding = chosen_coding(self);
    g_autofree char *text = NULL;

    if (coding)
        text = g_strdup(ramure_coding_get_typed(coding, chosen_mode(self)));
    else if (!ramure_session_get_file(self->session))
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
    g_signal_emit(self, closed, 0);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

/* An empty message brings back the source's own, but an empty text would leave nothing to show. */
static void apply(RamureSlideEditor *self)
{
    const char *typed = gtk_editable_get_text(GTK_EDITABLE(self->field));
    RamureCoding *coding = chosen_coding(self);

    if (coding) {
        ramure_coding_type(coding, chosen_mode(self), typed);
        g_signal_emit(self, applied, 0,
                      chosen_mode(self) == ENCODING ? SLIDE_ENCODE : SLIDE_DECODE);
    } else if (*typed) {
        AUTO_PROBLEM *problem = ramure_session_retype(self->session, typed);

        if (problem)
            g_signal_emit(self, refused, 0, problem);
    }
    close_editor(self);
}

static gboolean on_key(GtkWidget *widget, GVariant *applies, gpointer unused)
{
    (g_variant_get_boolean(applies) ? apply : close_editor)(RAMURE_SLIDE_EDITOR(widget));
    return TRUE;
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_SLIDE_EDITOR);
    G_OBJECT_CLASS(ramure_slide_editor_parent_class)->dispose(object);
}

static void ramure_slide_editor_class_init(RamureSlideEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    applied = g_signal_new("applied", RAMURE_TYPE_SLIDE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                           NULL, G_TYPE_NONE, 1, G_TYPE_INT);
    refused = g_signal_new("refused", RAMURE_TYPE_SLIDE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                           NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
    closed = plain_signal_new("closed", RAMURE_TYPE_SLIDE_EDITOR);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_key, "b", FALSE);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Page_Down, 0, on_key, "b", TRUE);

    SET_TEMPLATE(class, "slide-editor.ui");
    BIND_CHILD(class, RamureSlideEditor, text);
    BIND_CHILD(class, RamureSlideEditor, message);
    BIND_CHILD(class, RamureSlideEditor, bits);
    BIND_CHILD(class, RamureSlideEditor, field);
    BIND_CALLBACK(class, fill_field);
    BIND_CALLBACK(class, apply);
    BIND_CALLBACK(class, close_editor);
}

static void ramure_slide_editor_init(RamureSlideEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
