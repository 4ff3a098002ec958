#include "app/model/coding.h"

#include "app/base/signals.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "study/report/problem-text.h"

typedef struct {
    char *typed;
    Message *message;
    Problem *problem;
    GtkAdjustment *steps;
} Side;

struct _RamureCoding {
    GObject parent;
    const Code *code;
    CodingMode mode;
    Side sides[2];    /* by mode */
    Message *flipped; /* what the decoder reads, if any bit is flipped; or else NULL */
};

G_DEFINE_FINAL_TYPE(RamureCoding, ramure_coding, G_TYPE_OBJECT)

static Message *read_typed(RamureCoding *self, CodingMode mode, Problem **problem)
{
    const Side *encoding = &self->sides[ENCODING];
    const char *typed = self->sides[mode].typed;

    if (strlen(typed) > MAX_TYPED_MESSAGE)
        *problem = problem_new(PROBLEM_MESSAGE_TOO_LONG, .limit = MAX_TYPED_MESSAGE);
    else if (mode == ENCODING)
        return *typed ? message_of_text(self->code, typed, problem)
                      : message_of_source(self->code, MAX_SHOWN_SYMBOLS);
    else if (*typed || !encoding->problem)
        return message_decode(self->code, *typed ? typed : encoding->message->bits, problem);
    else
        *problem = problem_copy(encoding->problem);
    return NULL;
}

static void read_side(RamureCoding *self, CodingMode mode)
{
    Side *side = &self->sides[mode];

    shared_unref(side->message);
    problem_clear(&side->problem);
    side->message = read_typed(self, mode, &side->problem);
    if (!side->message)
        side->message = message_encode(self->code, NULL, 0);
    gtk_adjustment_configure(
        side->steps, 0, 0, mode == ENCODING ? side->message->word_count : side->message->bit_count,
        1, 1, 0);
}

static void read_from(RamureCoding *self, CodingMode mode)
{
    shared_clear(&self->flipped);
    if (mode == ENCODING)
        read_side(self, ENCODING);
    read_side(self, DECODING);

    g_signal_emit_by_name(self, "changed");
}

RamureCoding *ramure_coding_new(const Code *code, const Typed *typed)
{
    RamureCoding *self = g_object_new(RAMURE_TYPE_CODING, NULL);

    self->code = shared_ref(code);
    self->mode = typed->mode;
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        self->sides[mode].typed = g_strdup(typed->texts[mode] ? typed->texts[mode] : "");
    read_from(self, ENCODING);
    return self;
}

static bool is_finished(GtkAdjustment *steps)
{
    return gtk_adjustment_get_value(steps) >= MAX(1, gtk_adjustment_get_upper(steps));
}

void ramure_coding_keep_position_of(RamureCoding *self, RamureCoding *earlier)
{
    g_return_if_fail(RAMURE_IS_CODING(self));
    g_return_if_fail(RAMURE_IS_CODING(earlier));

    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        if (is_finished(earlier->sides[mode].steps))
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
    g_signal_emit_by_name(self, "changed");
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

const Message *ramure_coding_get_message(RamureCoding *self, CodingMode mode,
                                         const Problem **problem)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    *problem = self->sides[mode].problem;
    return mode == DECODING && self->flipped ? self->flipped : self->sides[mode].message;
}

const Problem *ramure_coding_get_problem(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    return self->sides[self->mode].problem;
}

const char *ramure_coding_get_refused(RamureCoding *self)
{
    g_return_val_if_fail(RAMURE_IS_CODING(self), NULL);

    const Side *side = &self->sides[self->mode];

    if (!side->problem)
        return NULL;
    return *side->typed ? side->typed : self->sides[ENCODING].typed;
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

    SlideCaption caption =
        slide_caption_of_message(strip.message, strip.sent, self->mode == DECODING, strip.step);
    if (self->mode == DECODING && strip.step == 0)
        append_sentence(&caption.sentence,
                        copy_string(self->code->tree->arity > 2 ? _("Click a digit to change it.")
                                                                : _("Click a bit to flip it.")));
    return caption;
}

static void set_flipped(RamureCoding *self, const char *bits)
{
    AUTO_PROBLEM *problem = NULL;

    shared_clear(&self->flipped);
    if (!g_str_equal(bits, self->sides[DECODING].message->bits))
        self->flipped = message_decode(self->code, bits, &problem);
    g_signal_emit_by_name(self, "changed");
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
    bits[bit] = (char)('0' + (unsigned)(bits[bit] - '0' + 1) % strip.message->code->tree->arity);
    set_flipped(self, bits);
}

void ramure_coding_restore(RamureCoding *self)
{
    g_return_if_fail(RAMURE_IS_CODING(self));

    set_flipped(self, self->sides[DECODING].message->bits);
}

static void on_moved(RamureCoding *self)
{
    g_signal_emit_by_name(self, "moved");
}

static void finalize(GObject *object)
{
    RamureCoding *self = RAMURE_CODING(object);

    for (CodingMode mode = ENCODING; mode <= DECODING; mode++) {
        g_free(self->sides[mode].typed);
        shared_unref(self->sides[mode].message);
        problem_free(self->sides[mode].problem);
        g_object_unref(self->sides[mode].steps);
    }
    shared_unref(self->flipped);
    shared_unref(self->code);
    G_OBJECT_CLASS(ramure_coding_parent_class)->finalize(object);
}

static void ramure_coding_class_init(RamureCodingClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_CODING);
    plain_signal_new("moved", RAMURE_TYPE_CODING);
}

static void ramure_coding_init(RamureCoding *self)
{
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++) {
        self->sides[mode].steps = g_object_ref_sink(gtk_adjustment_new(0, 0, 0, 1, 1, 0));
        follow_signal(self->sides[mode].steps, "value-changed", on_moved, self);
    }
}
