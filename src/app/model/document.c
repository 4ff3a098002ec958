#include "app/model/document.h"

#include "app/base/signals.h"
#include "app/base/worker.h"
#include "base/i18n.h"
#include "code/constructions/adaptive.h"
#include "study/steps/steps.h"

struct _RamureDocument {
    GObject parent;
    GFile *file;
    Source source; /* its strings are the document's own */
    bool has_name;
    Analysis *analysis;
    bool is_borrowed; /* the analysis belongs to someone else */
    uint32_t selection;
    GtkAdjustment *steps;
    uint32_t step;
    RamureDocument *adaptive;
    bool builds_adaptively;
    Practice *practice;
    uint32_t cursor;
    HistogramOptions display;
};

G_DEFINE_FINAL_TYPE(RamureDocument, ramure_document, G_TYPE_OBJECT)

static guint selection_changed;
static guint step_changed;
static guint display_changed;
static guint build_changed;

RamureDocument *ramure_document_new(const Source *source, GFile *file, Analysis *analysis)
{
    g_return_val_if_fail(file == NULL || G_IS_FILE(file), NULL);
    g_return_val_if_fail(source != NULL && analysis != NULL, NULL);

    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    Source named = *source;

    /* Translators: the names of a typed table and of a typed text, which have no file. */
    const char *typed_name = source->kind == SOURCE_WEIGHTS ? _("Weights") : _("Text");
    named.name = source->name ? source->name : typed_name;
    self->source = source_copy(&named);
    self->has_name = source->name != NULL;
    g_set_object(&self->file, file);
    self->analysis = analysis;
    return self;
}

RamureDocument *ramure_document_new_for_tree(const Analysis *analysis, RamureDocument *model)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(model), NULL);

    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    self->analysis = (Analysis *)analysis;
    self->is_borrowed = true;
    self->display = model->display;
    return self;
}

const Source *ramure_document_get_source(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return &self->source;
}

GFile *ramure_document_get_file(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->file;
}

const char *ramure_document_get_name(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->source.name;
}

bool ramure_document_has_name(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), false);

    return self->has_name;
}

const Analysis *ramure_document_get_analysis(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->analysis;
}

Direction ramure_document_get_direction(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), COMPRESS);

    return self->source.kind == SOURCE_HUF ? DECOMPRESS : COMPRESS;
}

uint32_t ramure_document_get_selection(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), HUF_NONE);

    return self->selection;
}

void ramure_document_select(RamureDocument *self, uint32_t node)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    if (node == self->selection)
        return;
    self->selection = node;
    g_signal_emit(self, selection_changed, 0);
}

/* A step lights the two nodes that it joins, so it ends any selection. */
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
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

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
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), 0);

    return self->step;
}

RamureDocument *ramure_document_get_build(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->builds_adaptively ? self->adaptive : self;
}

void ramure_document_build_adaptively(RamureDocument *self, bool is_adaptive)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    is_adaptive &= self->analysis->unit != UNIT_ROW && self->analysis->distinct > 0;
    if (is_adaptive == self->builds_adaptively)
        return;
    ramure_document_practise(self, false);
    self->builds_adaptively = is_adaptive;
    if (is_adaptive && !self->adaptive) {
        self->adaptive = ramure_document_new_for_tree(adaptive_analysis(self->analysis), self);
        self->adaptive->is_borrowed = false;
    }
    g_signal_emit(self, build_changed, 0);
}

Practice *ramure_document_get_practice(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->practice;
}

void ramure_document_practise(RamureDocument *self, bool is_practised)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    Practice *old = self->practice;

    is_practised &=
        self->analysis->distinct > 0 && self->analysis->distinct <= MAX_PRACTISED_SYMBOLS;
    if (is_practised == (old != NULL))
        return;
    ramure_document_build_adaptively(self, false);
    ramure_document_select(self, HUF_NONE);
    self->practice = is_practised ? practice_new(self->analysis) : NULL;
    self->cursor = HUF_NONE;

    /* The views point into the old practice until they hear of this. */
    g_signal_emit(self, build_changed, 0);
    g_clear_pointer(&old, practice_free);
}

uint32_t ramure_document_get_cursor(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), HUF_NONE);

    return self->cursor;
}

void ramure_document_set_cursor(RamureDocument *self, uint32_t root)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    self->cursor = root;
    g_signal_emit(self, step_changed, 0);
}

HistogramOptions ramure_document_get_display(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), (HistogramOptions){0});

    return self->display;
}

void ramure_document_set_display(RamureDocument *self, HistogramOptions display)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    self->display = display;
    g_signal_emit(self, display_changed, 0);
}

/* A swap leaves the path to its node as it was, so that the node can be swapped back. */
static uint32_t find_same_node(const Analysis *now, const Analysis *before, uint32_t node)
{
    const Symbol *symbol = analysis_symbol_at(before, node);

    if (symbol) {
        symbol = analysis_find(now, symbol->label);
        return symbol ? symbol->leaf : HUF_NONE;
    }
    if (node == HUF_NONE || now->rule != RULE_GIVEN)
        return HUF_NONE;

    g_autofree char *path = analysis_path(before, node);
    node = analysis_root(now);
    for (const char *bit = path; *bit && node != HUF_NONE; bit++)
        node = analysis_node(now, node)->child[*bit == '1'];
    return node;
}

void ramure_document_keep_position_of(RamureDocument *self, RamureDocument *earlier)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(earlier));

    uint32_t last = steps_last(self->analysis);
    bool was_finished = earlier->step > 0 && earlier->step == steps_last(earlier->analysis);
    ramure_document_build_adaptively(self, earlier->builds_adaptively);
    ramure_document_practise(self, earlier->practice != NULL);
    self->selection = find_same_node(self->analysis, earlier->analysis, earlier->selection);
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
    g_clear_pointer(&self->practice, practice_free);
    source_clear(&self->source);
    if (!self->is_borrowed)
        destroy_in_background((GDestroyNotify)analysis_free, self->analysis);
    G_OBJECT_CLASS(ramure_document_parent_class)->finalize(object);
}

static void ramure_document_class_init(RamureDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    selection_changed = plain_signal_new("selection-changed", RAMURE_TYPE_DOCUMENT);
    step_changed = plain_signal_new("step-changed", RAMURE_TYPE_DOCUMENT);
    build_changed = plain_signal_new("build-changed", RAMURE_TYPE_DOCUMENT);
    display_changed = plain_signal_new("display-changed", RAMURE_TYPE_DOCUMENT);
}

static void ramure_document_init(RamureDocument *self)
{
    self->selection = self->cursor = HUF_NONE;
}
