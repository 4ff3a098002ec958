/* A coding is the state of the Message page, with no widget: a message, how far it has been encoded
 * and decoded, and which of its bits the user has flipped. The message is the source's own text
 * until the user types another. The bits to decode are that message's, until others are typed. */
#pragma once

#include "app/model/setup.h"
#include "draw/charts/message-strip.h"
#include "draw/slides/slide-caption.h"

#include <gtk/gtk.h>

/* It emits "changed" when the messages or the mode change, and "moved" when the step does. */
#define RAMURE_TYPE_CODING (ramure_coding_get_type())
G_DECLARE_FINAL_TYPE(RamureCoding, ramure_coding, RAMURE, CODING, GObject)

/* The code must have a symbol. */
RamureCoding *ramure_coding_new(const Code *code, const Typed *typed);

/* What was finished under an earlier version of the source stays finished. */
void ramure_coding_keep_position_of(RamureCoding *self, RamureCoding *earlier);

CodingMode ramure_coding_get_mode(RamureCoding *self);
void ramure_coding_set_mode(RamureCoding *self, CodingMode mode);

/* Each mode has its own typed text, which may be empty. A new message drops the typed bits. */
const char *ramure_coding_get_typed(RamureCoding *self, CodingMode mode);
void ramure_coding_type(RamureCoding *self, CodingMode mode, const char *text);

/* Returns the message of a mode, with any flips. It sets *problem as the next function returns it.
 */
const Message *ramure_coding_get_message(RamureCoding *self, CodingMode mode,
                                         const Problem **problem);

/* ---- The rest is about the current mode. ---- */

/* Returns what is wrong with what is typed, or NULL. The message is then empty. */
const Problem *ramure_coding_get_problem(RamureCoding *self);

/* Returns the typed text that has that problem, or NULL. */
const char *ramure_coding_get_refused(RamureCoding *self);

/* The step is the value of an adjustment, so that a slider can move it. */
GtkAdjustment *ramure_coding_get_steps(RamureCoding *self);

StripContent ramure_coding_get_strip(RamureCoding *self);

SlideCaption ramure_coding_describe(RamureCoding *self);

/* Flips one of the bits to decode. HUF_NONE stands for the last one read, or else the first. */
void ramure_coding_flip(RamureCoding *self, uint32_t bit);
void ramure_coding_restore(RamureCoding *self);
