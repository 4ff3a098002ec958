#include "app/document.h"

#include "app/files.h"
#include "study/messages.h"

/* A worker thread fills it in; once loaded, it belongs to the main thread. */
struct _RamureDocument {
    GObject parent;
    GFile *file;
    char *name;
    ReadAs read_as;
    Analysis *analysis;
    uint32_t selection;
};

G_DEFINE_FINAL_TYPE(RamureDocument, ramure_document, G_TYPE_OBJECT)

static guint selection_changed;

GQuark ramure_load_error_quark(void)
{
    return g_quark_from_static_string("ramure-load-error");
}

static void load_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *meter)
{
    RamureDocument *self = data;
    g_autofree char *problem = NULL;
    g_autofree char *path = file_source_path(self->file, &problem);
    huf_status status = HUF_ERROR_READ;

    if (path) {
        huf_options options = ramure_meter_get_options(RAMURE_METER(meter));
        huf_report report = HUF_REPORT_INIT;
        status = load_file(path, self->read_as, &options, &report, &self->analysis);
        if (status < 0)
            problem = describe_status(status, &report, self->name, NULL);
    }

    if (problem)
        g_task_return_new_error(task, RAMURE_LOAD_ERROR,
                                is_damage(status) ? RAMURE_LOAD_ERROR_DAMAGED
                                                  : RAMURE_LOAD_ERROR_UNREADABLE,
                                "%s", problem);
    else
        g_task_return_pointer(task, g_object_ref(self), g_object_unref);
}

void ramure_document_load_async(GFile *file, ReadAs read_as, RamureMeter *meter,
                                GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(meter), callback, data);
    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);

    self->file = g_object_ref(file);
    self->name = file_display_name(file);
    self->read_as = read_as;
    g_task_set_task_data(task, self, g_object_unref);
    g_task_run_in_thread(task, load_in_thread);
}

RamureDocument *ramure_document_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

GFile *ramure_document_get_file(RamureDocument *self)
{
    return self->file;
}

const char *ramure_document_get_name(RamureDocument *self)
{
    return self->name;
}

const Analysis *ramure_document_get_analysis(RamureDocument *self)
{
    return self->analysis;
}

Direction ramure_document_get_direction(RamureDocument *self)
{
    return self->read_as == READ_AS_HUF ? DECOMPRESS : COMPRESS;
}

uint32_t ramure_document_get_selection(RamureDocument *self)
{
    return self->selection;
}

void ramure_document_select(RamureDocument *self, uint32_t node)
{
    if (node == self->selection)
        return;
    self->selection = node;
    g_signal_emit(self, selection_changed, 0);
}

void follow_document(RamureDocument **slot, RamureDocument *document, GCallback on_selection,
                     gpointer view)
{
    if (*slot)
        g_signal_handlers_disconnect_by_data(*slot, view);
    g_set_object(slot, document);
    if (document)
        g_signal_connect_swapped(document, "selection-changed", on_selection, view);
}

static void finalize(GObject *object)
{
    RamureDocument *self = RAMURE_DOCUMENT(object);

    g_clear_object(&self->file);
    g_free(self->name);
    analysis_free(self->analysis);
    G_OBJECT_CLASS(ramure_document_parent_class)->finalize(object);
}

static void ramure_document_class_init(RamureDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    selection_changed = g_signal_new("selection-changed", RAMURE_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST,
                                     0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void ramure_document_init(RamureDocument *self)
{
    self->selection = HUF_NONE;
}
