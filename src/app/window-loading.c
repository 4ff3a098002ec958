/* Opening a file in a window: progress, cancel and failure. */
#include "app/window-private.h"

#include "app/files.h"
#include "app/recent.h"
#include "app/widgets.h"
#include "study/i18n.h"
#include "study/messages.h"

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
                                  ramure_meter_get_fraction(self->load_meter));
    window_show_state(self, "loading");
    return G_SOURCE_CONTINUE;
}

static void show_failure(RamureWindow *self, const GError *error)
{
    bool is_damaged = error->code == RAMURE_LOAD_ERROR_DAMAGED;

    gtk_label_set_text(self->failure_title,
                       is_damaged ? _("This File Cannot Be Decoded") : _("This Cannot Be Opened"));
    gtk_label_set_text(self->failure_message, error->message);
    gtk_widget_set_visible(self->failure_as_plain, is_damaged);
    gtk_widget_set_visible(self->failure_back, self->document != NULL);
    window_show_state(self, "failure");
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
    if (document) {
        window_set_document(self, document);
        recent_add(ramure_document_get_file(document));
    } else {
        show_failure(self, error);
    }
}

void window_load(RamureWindow *self, GFile *file, ReadAs read_as)
{
    g_autofree char *name = file_display_name(file);
    g_autofree char *quoted = quote_name(name);

    window_stop_loading(self);
    g_set_object(&self->requested, file);
    self->load_meter = ramure_meter_new();
    self->load_timer = g_timeout_add(2 * METER_INTERVAL_MS, show_progress, self);
    label_take_text(self->loading_title, g_strdup_printf(_("Reading %s…"), quoted));
    ramure_document_load_async(file, read_as, self->load_meter, on_loaded, self);
    /* A batch stays, so that its other results can be opened in turn. */
    if (g_list_model_get_n_items(ramure_queue_get_jobs(window_get_queue(self))) == 1)
        ramure_queue_clear(window_get_queue(self));

    if (self->document)
        window_update_actions(self);
    else
        window_show_state(self, "blank");
}

void ramure_window_open(RamureWindow *self, GFile *file)
{
    g_autofree char *name = file_display_name(file);

    window_load(self, file, has_huf_extension(name) ? READ_AS_HUF : READ_AS_PLAIN);
}
