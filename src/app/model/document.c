#include "app/model/document.h"

#include "app/model/files.h"
#include "study/base/i18n.h"
#include "study/convert/status-text.h"
#include "study/marking/wrong-name-hints.h"
#include "study/steps/adaptive-steps.h"
#include "study/steps/steps.h"

/* A worker thread fills it in; once loaded, it belongs to the main thread. */
struct _RamureDocument {
    GObject parent;
    GFile *file;
    Source source; /* its strings are the document's own */
    Analysis *analysis;
    bool is_borrowed;
    uint32_t selection;
    GtkAdjustment *steps;
    uint32_t step;
    RamureDocument *adaptive;
    bool builds_adaptively;
    HistogramOptions display;
};

G_DEFINE_FINAL_TYPE(RamureDocument, ramure_document, G_TYPE_OBJECT)

static guint selection_changed;
static guint step_changed;
static guint display_changed;

GQuark ramure_load_error_quark(void)
{
    return g_quark_from_static_string("ramure-load-error");
}

static RamureLoadError error_code_of(huf_status status)
{
    if (status > HUF_ERROR_TREE_CUT)
        return RAMURE_LOAD_ERROR_UNREADABLE;
    return status > HUF_ERROR_CHECKSUM ? RAMURE_LOAD_ERROR_DAMAGED_CLASSIC
                                       : RAMURE_LOAD_ERROR_UNDECODABLE;
}

static void load_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *progress)
{
    RamureDocument *self = data;
    g_autofree char *message = NULL;
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));
    huf_status status = HUF_ERROR_READ;
    if (self->file)
        self->source.path = file_source_path(self->file, &message);
    source_recognise(&self->source, &options);
    if (!message)
        status = source_analyse(&self->source, &options, &self->analysis, &message);
    if (status < 0) {
        g_task_return_new_error(task, RAMURE_LOAD_ERROR, error_code_of(status), "%s", message);
        return;
    }
    add_wrong_name_hint(&self->source, &options, self->analysis);
    g_task_return_pointer(task, g_object_ref(self), g_object_unref);
}

static RamureDocument *new_unread(const Source *source, GFile *file, const char *text)
{
    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    const char *usual_name = source->kind == SOURCE_WEIGHTS ? _("Weights") : _("Text");
    g_set_object(&self->file, file);
    self->source = *source;
    self->source.path = NULL;
    self->source.text = g_strdup(text);
    self->source.name =
        file ? file_display_name(file) : g_strdup(source->name ? source->name : usual_name);
    return self;
}

void ramure_document_load_async(const Source *source, GFile *file, RamureProgress *progress,
                                GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), callback, data);
    g_task_set_task_data(task, new_unread(source, file, source->text), g_object_unref);
    g_task_run_in_thread(task, load_in_thread);
}

RamureDocument *ramure_document_load_finish(GAsyncResult *result, GError **error)
{
    return g_task_propagate_pointer(G_TASK(result), error);
}

RamureDocument *ramure_document_new_blank(const Source *source)
{
    RamureDocument *self = new_unread(source, NULL, "");
    g_autofree char *message = NULL;
    source_analyse(&self->source, NULL, &self->analysis, &message);
    return self;
}

RamureDocument *ramure_document_new_for_tree(const Analysis *analysis, RamureDocument *model)
{
    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    self->analysis = (Analysis *)analysis;
    self->is_borrowed = true;
    self->display = model->display;
    return self;
}

const Source *ramure_document_get_source(RamureDocument *self)
{
    return &self->source;
}

GFile *ramure_document_get_file(RamureDocument *self)
{
    return self->file;
}

const char *ramure_document_get_name(RamureDocument *self)
{
    return self->source.name;
}

const Analysis *ramure_document_get_analysis(RamureDocument *self)
{
    return self->analysis;
}

Direction ramure_document_get_direction(RamureDocument *self)
{
    return self->source.kind == SOURCE_HUF ? DECOMPRESS : COMPRESS;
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

/* A step has its own two nodes to point at, so it ends any selection. */
static void on_step_moved(RamureDocument *self)
{
    uint32_t step = (uint32_t)gtk_adjustment_get_value(self->steps);
    if (step == self->step)
        return;
    ramure_document_select(self, HUF_NONE);
    self->step = step;
    g_signal_emit(self, step_changed, 0);
}

GtkAdjustment *ramure_document_get_steps(RamureDocument *self)
{
    if (!self->steps) {
        self->steps = g_object_ref_sink(
            gtk_adjustment_new(self->step, 0, steps_last(self->analysis), 1, 1, 0));
        g_signal_connect_object(self->steps, "value-changed", G_CALLBACK(on_step_moved), self,
                                G_CONNECT_SWAPPED);
    }
    return self->steps;
}

uint32_t ramure_document_get_step(RamureDocument *self)
{
    return self->step;
}

RamureDocument *ramure_document_get_build(RamureDocument *self)
{
    return self->builds_adaptively ? self->adaptive : self;
}

void ramure_document_build_adaptively(RamureDocument *self, bool is_adaptive)
{
    self->builds_adaptively = is_adaptive;
    if (is_adaptive && !self->adaptive) {
        self->adaptive = ramure_document_new_for_tree(adaptive_analysis(self->analysis), self);
        self->adaptive->is_borrowed = false;
    }
}

HistogramOptions ramure_document_get_display(RamureDocument *self)
{
    return self->display;
}

void ramure_document_set_display(RamureDocument *self, HistogramOptions display)
{
    self->display = display;
    g_signal_emit(self, display_changed, 0);
}

void ramure_document_keep_position_of(RamureDocument *self, RamureDocument *earlier)
{
    const Symbol *before = analysis_symbol_at(earlier->analysis, earlier->selection);
    const Symbol *now = before ? analysis_find(self->analysis, before->label) : NULL;
    uint32_t last = steps_last(self->analysis);
    bool was_finished = earlier->step > 0 && earlier->step == steps_last(earlier->analysis);
    self->selection = now ? now->leaf : HUF_NONE;
    self->step = was_finished ? last : MIN(earlier->step, last);
}

void follow_document(RamureDocument **slot, RamureDocument *document, GCallback on_selection,
                     gpointer view)
{
    if (*slot)
        g_signal_handlers_disconnect_by_data(*slot, view);
    g_set_object(slot, document);
    if (document && on_selection)
        g_signal_connect_swapped(document, "selection-changed", on_selection, view);
}

static void finalize(GObject *object)
{
    RamureDocument *self = RAMURE_DOCUMENT(object);

    g_clear_object(&self->file);
    g_clear_object(&self->steps);
    g_clear_object(&self->adaptive);
    source_clear(&self->source);
    if (!self->is_borrowed)
        analysis_free(self->analysis);
    G_OBJECT_CLASS(ramure_document_parent_class)->finalize(object);
}

static void ramure_document_class_init(RamureDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    selection_changed = plain_signal_new("selection-changed", RAMURE_TYPE_DOCUMENT);
    step_changed = plain_signal_new("step-changed", RAMURE_TYPE_DOCUMENT);
    display_changed = plain_signal_new("display-changed", RAMURE_TYPE_DOCUMENT);
}

static void ramure_document_init(RamureDocument *self)
{
    self->selection = HUF_NONE;
}
