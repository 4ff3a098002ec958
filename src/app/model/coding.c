#include "app/model/coding.h"

#include "app/base/signals.h"
#include "study/message/message-symbols.h"
#include "study/report/problem-text.h"

typedef struct {
    char *typed;
    Message *message;
    Problem *problem;
    GtkAdjustment *steps;
} Side;

struct _RamureCoding {
    GObject parent;
    const Analysis *analysis;
    CodingMode mode;
    Side sides[2];    /* by mode */
    Message *flipped; /* what the decoder reads, if any bit is flipped; or else NULL */
    bool is_changing;
};

G_DEFINE_FINAL_TYPE(RamureCoding, ramure_coding, G_TYPE_OBJECT)

static guint changed;
static guint moved;

static Message *read_typed(RamureCoding *self, CodingMode mode, Problem **problem)
{
    const Side *encoding = &self->sides[ENCODING];
    const char *typed = self->sides[mode].typed;

    if (strlen(typed) > MAX_TYPED_MESSAGE)
        *problem = problem_new(PROBLEM_MESSAGE_TOO_LONG, .limit = MAX_TYPED_MESSAGE);
    else if (mode == ENCODING)
        return *typed ? message_of_text(self->analysis, typed, problem)
                      : message_of_source(self->analysis, MAX_SHOWN_SYMBOLS);
    else if (*typed || !encoding->problem)
        return message_decode(self->analysis, *typed ? typed : encoding->message->bits, problem);
    else
        *problem = problem_copy(encoding->problem);
    return NULL;
}

static void read_side(RamureCoding *self, CodingMode mode)
{
    Side *side = &self->sides[mode];

    message_free(side->message);
    problem_clear(&side->problem);
    side->message = read_typed(self, mode, &side->problem);
    if (!side->message)
        side->message = message_encode(self->analysis, NULL, 0);
    gtk_adjustment_configure(
        side->steps, 0, 0, mode == ENCODING ? side->message->word_count : side->message->bit_count,
        1, 1, 0);
}

/* Meanwhile the views point into freed messages, so they must hear of no move. */
static void read_from(RamureCoding *self, CodingMode mode)
{
    self->is_changing = true;
    if (mode == ENCODING)
        read_side(self, ENCODING);
    read_side(self, DECODING);
    g_clear_pointer(&self->flipped, message_free);
    self->is_changing = false;
    g_signal_emit(self, changed, 0);
}

static RamureCoding *attach_coding(RamureDocument *document, const RamureCoding *model)
{
    RamureCoding *self = g_object_new(RAMURE_TYPE_CODING, NULL);

    self->analysis = ramure_document_get_analysis(document);
    self->mode = model ? model->mode : ENCODING;
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        self->sides[mode].typed = g_strdup(model ? model->sides[mode].typed : "");
    read_from(self, ENCODING);
    g_object_set_data_full(G_OBJECT(document), "coding", self, g_object_unref);
    return self;
}

RamureCoding *ramure_coding_of(RamureDocument *document)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(document), NULL);

    RamureCoding *self = g_object_get_data(G_OBJECT(document), "coding");

    return self ? self : attach_coding(document, NULL);
}

static bool is_finished(GtkAdjustment *steps)
{
    return gtk_adjustment_get_value(steps) >= MAX(1, gtk_adjustment_get_upper(steps));
}

void ramure_coding_carry_over(RamureDocument *document, RamureDocument *earlier)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));
    g_return_if_fail(RAMURE_IS_DOCUMENT(earlier));

    const RamureCoding *model = g_object_get_data(G_OBJECT(earlier), "coding");

    if (!model || ramure_document_get_analysis(document)->distinct == 0)
        return;

    /* What was finished stays finished, and anything else starts again. */
    RamureCoding *self = attach_coding(document, model);
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        if (is_finished(model->sides[mode].steps))
            gtk_adjustment_set_value(self->sides[mode].steps, G_MAXINT);
}

CodingMode ramure_coding_get_mode(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), ENCODING);

    return self->mode;
}

void ramure_coding_set_mode(RamureCoding *self, CodingMode mode)
{
    g_return_if_fail(RAMURE_IS_CODING(self));

    if (mode == self->mode)
        return;
    self->mode = mode;
    g_signal_emit(self, changed, 0);
}

const char *ramure_coding_get_typed(RamureCoding *self, CodingMode mode)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    return self->sides[mode].typed;
}

void ramure_coding_type(RamureCoding *self, CodingMode mode, const char *text)
{
    g_return_if_fail(RAMURE_IS_CODING(self));

    g_autofree char *old = self->sides[mode].typed;

    self->sides[mode].typed = g_strdup(text);
    if (mode == ENCODING)
        *self->sides[DECODING].typed = '\0';
    read_from(self, mode);
}

const Problem *ramure_coding_get_problem(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    return self->sides[self->mode].problem;
}

GtkAdjustment *ramure_coding_get_steps(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    return self->sides[self->mode].steps;
}

StripContent ramure_coding_get_strip(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), (StripContent){0});

    const Side *side = &self->sides[self->mode];
    bool is_flipped = self->mode == DECODING && self->flipped;

    return (StripContent){
        .message = is_flipped ? self->flipped : side->message,
        .mode = self->mode == ENCODING ? STRIP_ENCODING : STRIP_DECODING,
        .step = (uint32_t)gtk_adjustment_get_value(side->steps),
        .marks_step = true,
        .sent = is_flipped ? side->message : NULL,
    };
}

SlideCaption ramure_coding_describe(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), (SlideCaption){0});

    const Problem *problem = ramure_coding_get_problem(self);
    StripContent strip = ramure_coding_get_strip(self);

    if (problem)
        return (SlideCaption){.sentence = describe_problem(problem)};
    return slide_caption_of_message(strip.message, strip.sent, self->mode == DECODING, strip.step);
}

static void set_flipped(RamureCoding *self, const char *bits)
{
    AUTO_PROBLEM *problem = NULL;

    g_clear_pointer(&self->flipped, message_free);
    if (!g_str_equal(bits, self->sides[DECODING].message->bits))
        self->flipped = message_decode(self->analysis, bits, &problem);
    g_signal_emit(self, changed, 0);
}

void ramure_coding_flip(RamureCoding *self, uint32_t bit)
{
    g_return_if_fail(RAMURE_IS_CODING(self));

    StripContent strip = ramure_coding_get_strip(self);
    g_autofree char *bits = g_strdup(strip.message->bits);

    if (bit == HUF_NONE)
        bit = MAX(strip.step, 1) - 1;
    if (self->mode != DECODING || bit >= strip.message->bit_count)
        return;
    bits[bit] = bits[bit] == '0' ? '1' : '0';
    set_flipped(self, bits);
}

void ramure_coding_restore(RamureCoding *self)
{
    g_return_if_fail(RAMURE_IS_CODING(self));

    set_flipped(self, self->sides[DECODING].message->bits);
}

static void on_moved(RamureCoding *self)
{
    if (!self->is_changing)
        g_signal_emit(self, moved, 0);
}

static void finalize(GObject *object)
{
    RamureCoding *self = RAMURE_CODING(object);

    for (CodingMode mode = ENCODING; mode <= DECODING; mode++) {
        g_free(self->sides[mode].typed);
        message_free(self->sides[mode].message);
        problem_free(self->sides[mode].problem);
        g_object_unref(self->sides[mode].steps);
    }
    message_free(self->flipped);
    G_OBJECT_CLASS(ramure_coding_parent_class)->finalize(object);
}

static void ramure_coding_class_init(RamureCodingClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = plain_signal_new("changed", RAMURE_TYPE_CODING);
    moved = plain_signal_new("moved", RAMURE_TYPE_CODING);
}

static void ramure_coding_init(RamureCoding *self)
{
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++) {
        self->sides[mode].steps = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 1, 1, 0));
        g_signal_connect_object(self->sides[mode].steps, "value-changed", G_CALLBACK(on_moved),
                                self, G_CONNECT_SWAPPED);
    }
}
