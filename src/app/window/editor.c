#include "app/window/editor.h"

#include "app/model/signals.h"
#include "app/widgets/widgets.h"
#include "study/source/table-reader.h"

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

static guint changed;

static void on_buffer_changed(RamureEditor *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->hint),
                           gtk_text_buffer_get_char_count(self->buffer) == 0);
    if (!self->is_quiet)
        g_signal_emit(self, changed, 0);
}

void ramure_editor_describe(RamureEditor *self, const char *name, const char *hint)
{
    widget_set_accessible_label(GTK_WIDGET(self->view), name);
    gtk_label_set_text(self->hint, hint);
}

char *ramure_editor_get_text(RamureEditor *self)
{
    char *text = NULL;
    g_object_get(self->buffer, "text", &text, NULL);
    return text;
}

/* As an edit, so that Ctrl+Z brings back what was typed before. */
void ramure_editor_set_text(RamureEditor *self, const char *text)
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

void ramure_editor_select_all(RamureEditor *self)
{
    g_signal_emit_by_name(self->view, "select-all", TRUE);
}

void ramure_editor_set_problem(RamureEditor *self, const char *problem)
{
    GtkTextIter start;
    GtkTextIter end;
    size_t line = problem ? table_problem_line(problem) : 0;
    gtk_label_set_text(self->problem, problem ? problem : "");
    gtk_widget_set_visible(self->problem_bar, problem != NULL);
    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag(self->buffer, self->faulty, &start, &end);
    if (line > 0) {
        gtk_text_buffer_get_iter_at_line(self->buffer, &start, (int)line - 1);
        gtk_text_buffer_get_iter_at_line(self->buffer, &end, (int)line);
        gtk_text_buffer_apply_tag(self->buffer, self->faulty, &start, &end);
    }
}

static void show_cursor(GtkWidget *view)
{
    gtk_text_view_scroll_mark_onscreen(
        GTK_TEXT_VIEW(view),
        gtk_text_buffer_get_insert(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view))));
}

/* A view that is gliding, as after a paste, would not notice its new height. So it is stopped, and
 * goes to its cursor afterwards. */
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

static void ramure_editor_class_init(RamureEditorClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    changed = plain_signal_new("changed", RAMURE_TYPE_EDITOR);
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
    /* It wraps, and GTK 4.8 warns if it is hidden while it glides sideways to no purpose. */
    gtk_scrollable_set_hadjustment(GTK_SCROLLABLE(self->view), NULL);
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(self->scroller), "changed",
                            G_CALLBACK(fit_height_soon), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->buffer, "changed", G_CALLBACK(fit_height_soon), self,
                            G_CONNECT_SWAPPED);
    self->faulty =
        gtk_text_buffer_create_tag(self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
}
