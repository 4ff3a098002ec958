#include "app/model/document.h"

#include "app/archive/archive.h"
#include "app/base/signals.h"
#include "app/base/task.h"
#include "base/i18n.h"
#include "code/alphabets/row-alphabet.h"
#include "code/constructions/adaptive.h"
#include "code/steps/reduction.h"

struct _RamureDocument {
    GObject parent;
    Setup setup;
    const Code *code;
    uint32_t selection;
    GtkAdjustment *steps;
    uint32_t step;
    Presented presented;
    RamureDocument *adaptive;
    BuildMode build_mode;
    Practice *practice;
    uint32_t cursor;
    HistogramOptions display;
    CompressedSize *compressed_size;

    /* Each is NULL until a page asks for it. */
    RamureCoding *coding;
    RamureBitReading *bit_reading;
    RamureTrial *trial;
    RamureComparer *comparer;
};

G_DEFINE_FINAL_TYPE(RamureDocument, ramure_document, G_TYPE_OBJECT)

RamureDocument *ramure_document_new(const Setup *setup, const Code *code)
{
    g_return_val_if_fail(setup != NULL && code != NULL, NULL);

    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    setup_assign(&self->setup, setup);
    self->code = shared_ref(code);
    ramure_document_set_build_mode(self, setup->typed.build_mode);
    return self;
}

RamureDocument *ramure_document_new_for_tree(const Code *code, RamureDocument *model)
{
    g_return_val_if_fail(model == NULL || RAMURE_IS_DOCUMENT(model), NULL);

    RamureDocument *self = g_object_new(RAMURE_TYPE_DOCUMENT, NULL);
    self->code = shared_ref(code);
    if (model)
        self->display = model->display;
    return self;
}

const Setup *ramure_document_get_setup(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return &self->setup;
}

const Source *ramure_document_get_source(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return &self->setup.source;
}

const char *ramure_document_get_name(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    if (self->setup.source.name)
        return self->setup.source.name;
    if (self->setup.source.kind == SOURCE_CODE)
        return _("Code");
    if (self->code->weights->alphabet == &probability_alphabet)
        return _("Probabilities");
    /* Translators: the names of a typed table and of a typed text, which have no file. */
    return self->setup.source.kind == SOURCE_WEIGHTS ? _("Weights") : _("Text");
}

const Code *ramure_document_get_code(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->code;
}

Direction ramure_document_get_direction(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), COMPRESS);

    return self->setup.source.kind == SOURCE_HUF ? DECOMPRESS : COMPRESS;
}

bool ramure_document_holds_tar(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), false);

    return comes_from(self->code, ORIGIN_COMPRESSED) &&
           starts_as_tar(self->code->weights->text.start);
}

bool ramure_document_is_archive(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), false);

    return ramure_document_holds_tar(self) && !self->setup.is_file_a_copy &&
           has_archive_name(ramure_document_get_name(self));
}

const CompressedSize *ramure_document_get_compressed_size(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->compressed_size;
}

void ramure_document_set_compressed_size(RamureDocument *self, const CompressedSize *size)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    g_free(self->compressed_size);
    self->compressed_size = g_memdup2(size, sizeof *size);
    g_signal_emit_by_name(self, "measured");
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
    g_signal_emit_by_name(self, "selection-changed");
}

/* A step lights the two nodes that it joins, so it ends any selection. */
static void on_step_moved(RamureDocument *self)
{
    uint32_t step = (uint32_t)gtk_adjustment_get_value(self->steps);
    if (step == self->step)
        return;
    ramure_document_select(self, HUF_NONE);
    self->step = step;
    g_signal_emit_by_name(self, "step-changed");
}

GtkAdjustment *ramure_document_get_steps(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    if (!self->steps) {
        self->steps =
            g_object_ref_sink(gtk_adjustment_new(self->step, 0, steps_last(self->code), 1, 1, 0));
        follow_signal(self->steps, "value-changed", on_step_moved, self);
    }
    return self->steps;
}

uint32_t ramure_document_get_step(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), 0);

    return self->step;
}

Presented ramure_document_get_presented(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), (Presented){0});

    return self->presented;
}

void ramure_document_set_presented(RamureDocument *self, Presented presented)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    self->presented = presented;
    g_signal_emit_by_name(self, "place-changed");
}

bool ramure_document_can_build(RamureDocument *self, BuildMode mode)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), false);

    const Weights *weights = self->code->weights;
    bool has_weights = weights->distinct > 0 && weights_are_known(weights);

    switch (mode) {
    case BUILD_REDUCTION:
        return has_weights && has_reduction(self->code);
    case BUILD_ADAPTIVE:
        return has_weights && weights_have_text(weights) && !is_code_for_study_only(self->code);
    case BUILD_PRACTICE:
        return has_weights && weights->distinct <= MAX_PRACTISED_SYMBOLS &&
               self->code->construction->method == METHOD_JOINS;
    default:
        return true;
    }
}

BuildMode ramure_document_get_build_mode(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), BUILD_STEPS);

    return self->build_mode;
}

void ramure_document_set_build_mode(RamureDocument *self, BuildMode mode)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    if (mode == self->build_mode || !ramure_document_can_build(self, mode))
        return;
    if (mode == BUILD_ADAPTIVE && !self->adaptive) {
        AUTO_SHARED const Code *adaptive = adaptive_code(&self->code->weights->text);

        self->adaptive = ramure_document_new_for_tree(adaptive, self);
    }
    ramure_document_select(self, HUF_NONE);
    g_clear_pointer(&self->practice, practice_free);
    self->practice = mode == BUILD_PRACTICE ? practice_new(self->code) : NULL;
    self->cursor = HUF_NONE;
    self->build_mode = self->setup.typed.build_mode = mode;
    g_signal_emit_by_name(self, "build-changed");
    g_signal_emit_by_name(self, "typed");
}

RamureDocument *ramure_document_get_build(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->build_mode == BUILD_ADAPTIVE ? self->adaptive : self;
}

Practice *ramure_document_get_practice(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    return self->practice;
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
    g_signal_emit_by_name(self, "step-changed");
}

static void take_typed(RamureDocument *self)
{
    Setup setup = self->setup;

    if (self->coding) {
        setup.typed.mode = ramure_coding_get_mode(self->coding);
        for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
            setup.typed.texts[mode] = ramure_coding_get_typed(self->coding, mode);
    }
    if (self->trial)
        setup.typed.tried = ramure_trial_get_state(self->trial)->tried;
    setup_assign(&self->setup, &setup);
    g_signal_emit_by_name(self, "typed");
}

RamureCoding *ramure_document_get_coding(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    if (!self->coding) {
        self->coding = ramure_coding_new(self->code, &self->setup.typed);
        follow_signal(self->coding, "changed", take_typed, self);
    }
    return self->coding;
}

RamureBitReading *ramure_document_get_bit_reading(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    if (!self->bit_reading)
        self->bit_reading = ramure_bit_reading_new(self->code, ramure_document_get_name(self));
    return self->bit_reading;
}

RamureTrial *ramure_document_get_trial(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    if (!self->trial) {
        self->trial = ramure_trial_new(self->code, self->setup.typed.tried);
        follow_signal(self->trial, "changed", take_typed, self);
        take_typed(self);
    }
    return self->trial;
}

RamureComparer *ramure_document_get_comparer(RamureDocument *self)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(self), NULL);

    Source named = self->setup.source;
    named.name = ramure_document_get_name(self);
    if (!self->comparer)
        self->comparer = ramure_comparer_new(&named);
    return self->comparer;
}

void ramure_document_want_comparison(RamureDocument *self, bool is_wanted)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));

    if (self->comparer)
        ramure_comparer_set_wanted(self->comparer, is_wanted);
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
    g_signal_emit_by_name(self, "display-changed");
}

/* A swap leaves the path to its node as it was, so that the node can be swapped back. */
static uint32_t find_same_node(const Code *now, const Code *before, uint32_t node)
{
    const Symbol *symbol = code_symbol_at(before, node);

    if (symbol) {
        symbol = code_find(now, symbol->label);
        return symbol ? leaf_of(now, symbol) : HUF_NONE;
    }
    if (node == HUF_NONE || now->construction != &given_rule)
        return HUF_NONE;

    g_autofree char *path = tree_path(before->tree, node);
    node = now->tree->root;
    for (const char *bit = path; *bit && node != HUF_NONE; bit++)
        node = tree_child(now->tree, node, (unsigned)(*bit - '0'));
    return node;
}

void ramure_document_keep_position_of(RamureDocument *self, RamureDocument *earlier)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(self));
    g_return_if_fail(RAMURE_IS_DOCUMENT(earlier));

    uint32_t last = steps_last(self->code);
    bool was_finished = earlier->step > 0 && earlier->step == steps_last(earlier->code);
    self->presented = earlier->presented;
    self->selection = find_same_node(self->code, earlier->code, earlier->selection);
    self->step = was_finished ? last : MIN(earlier->step, last);
    if (earlier->coding && self->code->weights->distinct > 0)
        ramure_coding_keep_position_of(ramure_document_get_coding(self), earlier->coding);
    if (earlier->code->weights == self->code->weights)
        g_set_object(&self->comparer, earlier->comparer);
}

static void finalize(GObject *object)
{
    RamureDocument *self = RAMURE_DOCUMENT(object);

    g_clear_object(&self->coding);
    g_clear_object(&self->bit_reading);
    g_clear_object(&self->trial);
    g_clear_object(&self->comparer);
    g_clear_object(&self->steps);
    g_clear_object(&self->adaptive);
    g_free(self->compressed_size);
    g_clear_pointer(&self->practice, practice_free);
    setup_clear(&self->setup);
    unref_in_background(self->code);
    G_OBJECT_CLASS(ramure_document_parent_class)->finalize(object);
}

static void ramure_document_class_init(RamureDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("selection-changed", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("step-changed", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("build-changed", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("place-changed", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("measured", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("typed", RAMURE_TYPE_DOCUMENT);
    plain_signal_new("display-changed", RAMURE_TYPE_DOCUMENT);
}

static void ramure_document_init(RamureDocument *self)
{
    self->selection = self->cursor = HUF_NONE;
    self->presented.place.slide = SLIDES;
}
