#include "app/widgets/text-area.h"

#include "app/base/signals.h"
#include "app/widgets/widgets.h"

#define MAX_HEIGHT 100
#define EXCERPT_CHARACTERS 160

struct _RamureTextArea {
    GtkBox parent;
    GtkScrolledWindow *scroller;
    GtkTextView *view;
    GtkLabel *hint;
    GtkWidget *excerpt_bar;
    GtkTextBuffer *buffer; /* always holds the whole text, even when the view shows the excerpt */
    GtkTextBuffer *excerpt;
    GtkTextTag *faulty;
    guint fitting;
    guint choosing;
    int height;
    bool is_quiet; /* the text is being set by the program */
};

G_DEFINE_FINAL_TYPE(RamureTextArea, ramure_text_area, GTK_TYPE_BOX)

enum {
    PROP_TEXT = 1,
};

static GParamSpec *text_property;

/* ---- Long lines ------------------------------------------------------------------------------ */

static bool has_long_line(const char *text)
{
    for (size_t length = 0; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\r\n");
        if (length > MAX_EDITED_LINE_BYTES)
            return true;
    }
    return false;
}

static bool shows_excerpt(RamureTextArea *self)
{
    return gtk_text_view_get_buffer(self->view) == self->excerpt;
}

static void show_excerpt(RamureTextArea *self, bool is_excerpt)
{
    gtk_text_view_set_buffer(self->view, is_excerpt ? self->excerpt : self->buffer);
    gtk_text_view_set_editable(self->view, !is_excerpt);
    gtk_widget_set_visible(self->excerpt_bar, is_excerpt);
}

static gboolean choose_buffer(gpointer area)
{
    RamureTextArea *self = area;
    g_autofree char *text = NULL;

    g_object_get(self->buffer, "text", &text, NULL);
    show_excerpt(self, has_long_line(text));
    if (shows_excerpt(self)) {
        g_autofree char *start = g_utf8_substring(text, 0, EXCERPT_CHARACTERS);
        g_autofree char *excerpt = g_strconcat(start, "…", NULL);

        gtk_text_buffer_set_text(self->excerpt, excerpt, -1);
    }
    self->choosing = 0;
    return G_SOURCE_REMOVE;
}

/* ---- Changing the text ----------------------------------------------------------------------- */

static void on_buffer_changed(RamureTextArea *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->hint),
                           gtk_text_buffer_get_char_count(self->buffer) == 0);

    /* The view may be in the middle of an edit now. This still comes before it lays out a line. */
    if (!self->choosing)
        self->choosing = g_idle_add_full(G_PRIORITY_HIGH, choose_buffer, self, NULL);
    if (!self->is_quiet)
        g_object_notify_by_pspec(G_OBJECT(self), text_property);
}

/* Replaces the selection, or else all the text. It is an edit, so Ctrl+Z brings back what was
 * there. */
static void replace(RamureTextArea *self, const char *text, bool is_whole)
{
    GtkTextIter start;
    GtkTextIter end;

    if (is_whole)
        gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    else
        gtk_text_buffer_get_selection_bounds(self->buffer, &start, &end);
    self->is_quiet = true;
    gtk_text_buffer_begin_user_action(self->buffer);
    gtk_text_buffer_delete(self->buffer, &start, &end);

    /* The view must not lay this out. A change of buffer drops the selection, so it is second. */
    if (has_long_line(text))
        show_excerpt(self, true);
    gtk_text_buffer_insert_at_cursor(self->buffer, text, -1);
    gtk_text_buffer_end_user_action(self->buffer);
    self->is_quiet = false;
}

static void on_clear(RamureTextArea *self)
{
    replace(self, "", true);
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    g_object_notify_by_pspec(G_OBJECT(self), text_property);
}

static void show_cursor(GtkWidget *view);

static gboolean notify_text(gpointer area)
{
    if (RAMURE_TEXT_AREA(area)->view)
        g_object_notify_by_pspec(area, text_property);
    return G_SOURCE_REMOVE;
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer area)
{
    g_autoptr(RamureTextArea) self = area;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (text && self->view) {
        replace(self, text, shows_excerpt(self));
        show_cursor(GTK_WIDGET(self->view));

        /* To read megabytes back takes a while too, so that gets a turn of its own. */
        g_idle_add_full(G_PRIORITY_DEFAULT, notify_text, g_object_ref(self), g_object_unref);
    }
}

/* GTK's own pasting goes through a second buffer, and looks at each character for pictures. */
static void on_paste(RamureTextArea *self)
{
    g_signal_stop_emission_by_name(self->view, "paste-clipboard");
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL,
                                  on_clipboard_read, g_object_ref(self));
}

void ramure_text_area_describe(RamureTextArea *self, const char *name, const char *hint)
{
    g_return_if_fail(RAMURE_IS_TEXT_AREA(self));

    widget_set_accessible_label(GTK_WIDGET(self->view), name);
    gtk_label_set_text(self->hint, hint);
}

void ramure_text_area_select_all(RamureTextArea *self)
{
    g_return_if_fail(RAMURE_IS_TEXT_AREA(self));

    g_signal_emit_by_name(self->view, "select-all", TRUE);
}

void ramure_text_area_mark_line(RamureTextArea *self, size_t line)
{
    g_return_if_fail(RAMURE_IS_TEXT_AREA(self));

    GtkTextIter start;
    GtkTextIter end;

    gtk_text_buffer_get_bounds(self->buffer, &start, &end);
    gtk_text_buffer_remove_tag(self->buffer, self->faulty, &start, &end);
    if (line > 0) {
        gtk_text_buffer_get_iter_at_line(self->buffer, &start, (int)line - 1);
        gtk_text_buffer_get_iter_at_line(self->buffer, &end, (int)line);
        gtk_text_buffer_apply_tag(self->buffer, self->faulty, &start, &end);
    }
}

/* ---- Height ---------------------------------------------------------------------------------- */

static void show_cursor(GtkWidget *view)
{
    gtk_text_view_scroll_mark_onscreen(
        GTK_TEXT_VIEW(view),
        gtk_text_buffer_get_insert(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view))));
}

/* GTK gives a line no height until it has laid it out, and a view that has just grown would paint
 * all such lines at once. To be told that it has scrolled makes it lay out those that it shows. */
static void lay_out_lines_in_view(RamureTextArea *self, GdkFrameClock *clock)
{
    g_signal_handlers_disconnect_by_func(clock, lay_out_lines_in_view, self);
    g_signal_emit_by_name(gtk_scrolled_window_get_vadjustment(self->scroller), "value-changed");
}

/* A view that is still scrolling, as after a paste, would not notice its new height. So it is
 * stopped, and goes to its cursor afterwards. */
static void resize(RamureTextArea *self, int height)
{
    GtkAdjustment *scrolling = gtk_scrolled_window_get_vadjustment(self->scroller);
    self->height = height;
    gtk_adjustment_set_value(scrolling, 0);
    gtk_widget_set_size_request(GTK_WIDGET(self->scroller), -1, height);
    g_signal_connect_object(gtk_widget_get_frame_clock(GTK_WIDGET(self)), "layout",
                            G_CALLBACK(lay_out_lines_in_view), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    widget_after_next_frame(GTK_WIDGET(self->view), show_cursor);
}

/* A text view does not ask for the height of its lines, so that is done for it. */
static bool fit_height(gpointer area)
{
    RamureTextArea *self = area;
    GtkTextIter end;
    int top = 0;
    int height = 0;
    gtk_text_buffer_get_end_iter(gtk_text_view_get_buffer(self->view), &end);
    gtk_text_view_get_line_yrange(self->view, &end, &top, &height);

    /* A whole number of lines shows. */
    GdkRectangle line;
    int most = (int)(MAX_HEIGHT * desktop_text_scale());
    gtk_text_view_get_iter_location(self->view, &end, &line);
    height = MIN(top + height, line.height > 0 ? most - most % line.height : most);
    if (height != self->height)
        resize(self, height);
    return false;
}

static void fit_height_soon(RamureTextArea *self)
{
    widget_work_in_frames(self, &self->fitting, fit_height);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_TEXT_AREA(widget)->view));
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    g_object_get_property(G_OBJECT(RAMURE_TEXT_AREA(object)->buffer), "text", value);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    replace(RAMURE_TEXT_AREA(object), g_value_get_string(value), true);
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&RAMURE_TEXT_AREA(object)->choosing, g_source_remove);
    template_dispose(object);
}

static void ramure_text_area_class_init(RamureTextAreaClass *class)
{
    G_OBJECT_CLASS(class)->get_property = get_property;
    G_OBJECT_CLASS(class)->set_property = set_property;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    text_property = g_param_spec_string("text", NULL, NULL, "", G_PARAM_READWRITE);
    g_object_class_install_property(G_OBJECT_CLASS(class), PROP_TEXT, text_property);

    template_set(class, "text-area.ui");
    BIND_CHILDREN(class, RamureTextArea, scroller, view, hint, excerpt_bar, buffer, excerpt);
    BIND_CALLBACKS(class, on_buffer_changed, on_clear, on_paste);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_text_area_init(RamureTextArea *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    /* It wraps, and GTK 4.8 warns if it is hidden while it scrolls sideways to no purpose. */
    gtk_scrollable_set_hadjustment(GTK_SCROLLABLE(self->view), NULL);
    follow_signal(gtk_scrolled_window_get_vadjustment(self->scroller), "changed", fit_height_soon,
                  self);

    gtk_text_buffer_set_enable_undo(self->buffer, FALSE);
    widget_leave_undo_to_window(GTK_WIDGET(self->view));
    follow_signal(self->buffer, "changed", fit_height_soon, self);
    self->faulty =
        gtk_text_buffer_create_tag(self->buffer, NULL, "underline", PANGO_UNDERLINE_ERROR, NULL);
}
