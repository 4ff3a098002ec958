/* Analysing a window's source: progress, cancel and failure. */
#include "app/window/window-private.h"

#include "app/desktop/recent.h"
#include "app/model/files.h"
#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/convert/status-text.h"

void window_stop_loading(RamureWindow *self)
{
    if (self->load_meter)
        g_cancellable_cancel(G_CANCELLABLE(self->load_meter));
    g_clear_object(&self->load_meter);
    g_clear_handle_id(&self->load_timer, g_source_remove);
}

/* Most files open before the first tick, and the progress page never flashes by. */
static gboolean show_progress(gpointer data)
{
    RamureWindow *self = data;
    gtk_progress_bar_set_fraction(self->loading_progress,
                                  ramure_progress_get_fraction(self->load_meter));
    window_show_state(self, "loading");
    return G_SOURCE_CONTINUE;
}

void window_begin_loading(RamureWindow *self)
{
    window_stop_loading(self);
    self->load_meter = ramure_progress_new();
    if (self->requested) {
        g_autofree char *name = file_display_name(self->requested);
        g_autofree char *quoted = quote_name(name);
        label_take_text(self->loading_title, g_strdup_printf(_("Reading %s…"), quoted));
        self->load_timer = g_timeout_add(2 * PROGRESS_INTERVAL_MS, show_progress, self);
    }
    /* A batch stays, so that its other results can be opened in turn. */
    if (g_list_model_get_n_items(ramure_queue_get_jobs(window_get_queue(self))) == 1)
        ramure_queue_clear(window_get_queue(self));
    if (self->document)
        window_update_actions(self);
    else
        window_show_state(self, "blank");
}

void window_show_failure(RamureWindow *self, const GError *error)
{
    bool is_damaged = error->code != RAMURE_LOAD_ERROR_UNREADABLE;
    window_stop_loading(self);
    self->presents_when_loaded = false;
    gtk_label_set_text(self->failure_title,
                       is_damaged ? _("This File Cannot Be Decoded") : _("This Cannot Be Opened"));
    gtk_label_set_text(self->failure_message, error->message);
    gtk_widget_set_visible(self->failure_as_plain, is_damaged);
    gtk_widget_set_visible(self->failure_bits, error->code == RAMURE_LOAD_ERROR_DAMAGED_CLASSIC);
    gtk_widget_set_visible(self->failure_back, self->document != NULL);
    window_show_state(self, "failure");
}

/* While what is typed has a fault, the last tree stays, faded, rather than flashing away. */
static void show_typed(RamureWindow *self, RamureDocument *document, const GError *error)
{
    if (document) {
        window_set_document(self, document);
    } else if (self->is_new_source || !self->document) {
        g_autoptr(RamureDocument) blank = ramure_document_new_blank(&self->source);
        window_set_document(self, blank);
    }
    ramure_editor_set_problem(self->editor, error ? error->message : NULL);
    /* GTK would leave the focus in a field that can no longer take keys. */
    if (error)
        gtk_widget_grab_focus(GTK_WIDGET(self->editor));
    gtk_widget_set_sensitive(GTK_WIDGET(self->pages), !error);
    gtk_widget_set_sensitive(GTK_WIDGET(self->summary), !error);
    window_update_actions(self);
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(RamureDocument) document = ramure_document_load_finish(result, &error);
    /* A window cancels its load when it closes, so `data` may be gone. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    RamureWindow *self = data;
    window_stop_loading(self);
    if (!self->requested) {
        show_typed(self, document, error);
    } else if (document) {
        if (self->is_new_source)
            recent_add(self->requested);
        window_set_document(self, document);
    } else {
        window_show_failure(self, error);
    }
    if (self->presents_when_loaded && document)
        g_action_group_activate_action(G_ACTION_GROUP(self), "present", NULL);
    self->presents_when_loaded = false;
}

void window_load(RamureWindow *self)
{
    Source source = self->source;
    g_autofree char *text = self->requested ? NULL : ramure_editor_get_text(self->editor);
    source.text = text;
    source.name = self->typed_name;
    if (text) {
        char **last = &self->last_typed[source.kind == SOURCE_WEIGHTS];
        g_free(*last);
        *last = g_strdup(text);
    }
    window_show_options(self);
    window_begin_loading(self);
    ramure_document_load_async(&source, self->requested, self->load_meter, on_loaded, self);
}

void ramure_window_present_when_loaded(RamureWindow *self)
{
    self->presents_when_loaded = true;
}
