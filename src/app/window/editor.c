#include "app/window/editor.h"

#include "app/model/signals.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/report/problem-text.h"

#define MAX_HEIGHT 110

struct _RamureEditor {
    GtkBox parent;
    GtkScrolledWindow *scroller;
    GtkTextView *view;
    GtkTextBuffer *buffer;
    GtkLabel *hint;
    GtkWidget *problem_bar;
    GtkLabel *problem;
    GtkTextTag *faulty;
    guint fitting;
    int height;
    bool is_quiet; /* the text is being set by the program */
};

G_DEFINE_FINAL_TYPE(RamureEditor, ramure_editor, GTK_TYPE_BOX)

enum {
    PROP_TEXT = 1,
};

static GParamSpec *text_property;

static void on_buffer_changed(RamureEditor *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->hint),
                           gtk_text_buffer_get_char_count(self->buffer) == 0);
    if (!self->is_quiet)
        g_object_notify_by_pspec(G_OBJECT(self), text_property);
}

static void describe(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    bool is_table = ramure_session_get_unit(session) == UNIT_ROW;

    widget_set_accessible_label(GTK_WIDGET(self->view),
                                is_table ? _("Table of weights") : _("Text"));
    gtk_label_set_text(self->hint,
                       is_table
                           ? _("Type or paste symbols with their weights, such as: a 10, b 8, c 1")
                           : _("Type or paste a text"));
}

static void show_if_typed(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    gtk_widget_set_visible(GTK_WIDGET(self),
                           ramure_document_get_file(ramure_session_get_document(session)) == NULL);
}

/* This is done as an edit, so that Ctrl+Z brings back what was typed before. */
static void set_text(RamureEditor *self, const char *text)
{
    GtkTextIter start;
    GtkTextIter end;
    self->is_quiet = true;
    gtk_text_buffer_begin_user_action(self->buffer);
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_delete(self->buffer, &start, &end);
    gtk_text_buffer_insert(self->buffer, &start, text, -1);
    gtk_text_buffer_end_user_action(self->buffer);
    self->is_quiet = false;
}

/* A text that was brought back is selected, so that the next key replaces it. */
static void select_all(RamureEditor *self)
{
    g_signal_emit_by_name(self->view, "select-all", TRUE);
}

static void show_problem(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    const Problem *problem = ramure_session_get_text_problem(session);
    GtkTextIter start;
    GtkTextIter end;
    size_t line = problem ? problem->line : 0;
    label_take_text(self->problem, problem ? describe_problem(problem) : g_strdup(""));
    gtk_widget_set_visible(self->problem_bar, problem != NULL);
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag(self->buffer, self->faulty, &start, &end);
    if (line > 0) {
        gtk_text_buffer_get_iter_at_line(self->buffer, &start, (int)line - 1);
        gtk_text_buffer_get_iter_at_line(self->buffer, &end, (int)line);
        gtk_text_buffer_apply_tag(self->buffer, self->faulty, &start, &end);
    }
}

void ramure_editor_follow(RamureEditor *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_EDITOR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    g_object_bind_property(session, "text", self, "text", G_BINDING_BIDIRECTIONAL);
    follow_property(session, "unit", describe, self);
    follow_property(session, "document", show_if_typed, self);
    follow_property(session, "text-problem", show_problem, self);
    g_signal_connect_object(session, "text-recalled", G_CALLBACK(select_all), self,
                            G_CONNECT_SWAPPED);
}

static void show_cursor(GtkWidget *view)
{
    gtk_text_view_scroll_mark_onscreen(
        GTK_TEXT_VIEW(view),
        gtk_text_buffer_get_insert(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view))));
}

/* A view that is still scrolling, as after a paste, would not notice its new height. So it is
 * stopped, and goes to its cursor afterwards. */
static void resize(RamureEditor *self, int height)
{
    GtkAdjustment *scrolling = gtk_scrolled_window_get_vadjustment(self->scroller);
    self->height = height;
    gtk_adjustment_set_value(scrolling, 0);
    gtk_widget_set_size_request(GTK_WIDGET(self->scroller), -1, height);
    widget_after_next_frame(GTK_WIDGET(self->view), show_cursor);
}

/* A text view does not ask for the height of its lines, so that is done for it. */
static gboolean fit_height(GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
    RamureEditor *self = RAMURE_EDITOR(widget);
    GtkTextIter end;
    int top = 0;
    int height = 0;
    gtk_text_buffer_get_end_iter(self->buffer, &end);
    gtk_text_view_get_line_yrange(self->view, &end, &top, &height);
    height += top + 2 * gtk_text_view_get_top_margin(self->view);
    height = MIN(height, (int)(MAX_HEIGHT * desktop_text_scale()));
    if (height != self->height)
        resize(self, height);
    self->fitting = 0;
    return G_SOURCE_REMOVE;
}

static void fit_height_soon(RamureEditor *self)
{
    if (!self->fitting)
        self->fitting = gtk_widget_add_tick_callback(GTK_WIDGET(self), fit_height, NULL, NULL);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_EDITOR(widget)->view));
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    if (id == PROP_TEXT)
        g_object_get_property(G_OBJECT(RAMURE_EDITOR(object)->buffer), "text", value);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    if (id == PROP_TEXT)
        set_text(RAMURE_EDITOR(object), g_value_get_string(value));
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_EDITOR);
    G_OBJECT_CLASS(ramure_editor_parent_class)->dispose(object);
}

static void ramure_editor_class_init(RamureEditorClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->get_property = get_property;
    G_OBJECT_CLASS(class)->set_property = set_property;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    text_property = g_param_spec_string("text", NULL, NULL, "", G_PARAM_READWRITE);
    g_object_class_install_property(G_OBJECT_CLASS(class), PROP_TEXT, text_property);

    SET_TEMPLATE(class, "editor.ui");
    BIND_CHILD(class, RamureEditor, scroller);
    BIND_CHILD(class, RamureEditor, view);
    BIND_CHILD(class, RamureEditor, buffer);
    BIND_CHILD(class, RamureEditor, hint);
    BIND_CHILD(class, RamureEditor, problem_bar);
    BIND_CHILD(class, RamureEditor, problem);
    BIND_CALLBACK(class, on_buffer_changed);
}

static void ramure_editor_init(RamureEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* It wraps, and GTK 4.8 warns if it is hidden while it scrolls sideways to no purpose. */
    gtk_scrollable_set_hadjustment(GTK_SCROLLABLE(self->view), NULL);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(fit_height_soon), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(fit_height_soon), self,
                            G_CONNECT_SWAPPED);
    self->faulty =
        gtk_text_buffer_create_tag(self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
}
