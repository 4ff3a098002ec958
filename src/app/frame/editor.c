#include "app/frame/editor.h"

#include "app/base/signals.h"
#include "app/widgets/text-area.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/report/problem-text.h"

struct _RamureEditor {
    GtkBox parent;
    RamureTextArea *area;
    RamureToast *toast; /* the window's */
};

G_DEFINE_FINAL_TYPE(RamureEditor, ramure_editor, GTK_TYPE_BOX)

static void describe(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    if (ramure_session_get_unit(session) == UNIT_ROW)
        ramure_text_area_describe(
            self->area, _("Table of weights"),
            _("Type or paste symbols with their weights, such as: a 10, b 8, c 1"));
    else
        ramure_text_area_describe(self->area, _("Text"), _("Type or paste a text"));
}

static void show_if_typed(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    gtk_widget_set_visible(GTK_WIDGET(self),
                           ramure_document_get_file(ramure_session_get_document(session)) == NULL);
}

static void show_problem(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    const Problem *problem = ramure_session_get_text_problem(session);
    g_autofree char *sentence = problem ? describe_problem(problem) : NULL;

    ramure_toast_show(self->toast, sentence, true);
    ramure_text_area_mark_line(self->area, problem ? problem->line : 0);
}

void ramure_editor_follow(RamureEditor *self, RamureSession *session, RamureToast *toast)
{
    g_return_if_fail(RAMURE_IS_EDITOR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    self->toast = toast;
    g_object_bind_property(session, "text", self->area, "text", G_BINDING_BIDIRECTIONAL);
    follow_property(session, "unit", describe, self);
    follow_property(session, "document", show_if_typed, self);
    follow_property(session, "text-problem", show_problem, self);

    /* A text that was brought back is selected, so that the next key replaces it. */
    g_signal_connect_object(session, "text-recalled", G_CALLBACK(ramure_text_area_select_all),
                            self->area, G_CONNECT_SWAPPED);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_EDITOR(widget)->area));
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_EDITOR);
    G_OBJECT_CLASS(ramure_editor_parent_class)->dispose(object);
}

static void ramure_editor_class_init(RamureEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;

    g_type_ensure(RAMURE_TYPE_TEXT_AREA);
    SET_TEMPLATE(class, "editor.ui");
    BIND_CHILD(class, RamureEditor, area);
}

static void ramure_editor_init(RamureEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
