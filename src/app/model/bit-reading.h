/* The state of the Bits page, with no widget: which bits show, which of them the user has flipped,
 * and the cursor, which is the bit that a decoder is reading. */
#pragma once

#include "study/bits/bit-fields.h"

#include <gtk/gtk.h>

/* It emits "changed" when the bits change, and "moved" when they or the cursor do. */
#define RAMURE_TYPE_BIT_READING (ramure_bit_reading_get_type())
G_DECLARE_FINAL_TYPE(RamureBitReading, ramure_bit_reading, RAMURE, BIT_READING, GObject)

/* `name` is that of the code's source. */
RamureBitReading *ramure_bit_reading_new(const Code *code, const char *name);

/* The first gives the bits with their flips, and the second without. */
const BitFields *ramure_bit_reading_get_bits(RamureBitReading *self);
const BitFields *ramure_bit_reading_get_original(RamureBitReading *self);

/* Returns the node that the cursor has reached in the bits' own tree, or HUF_NONE. */
uint32_t ramure_bit_reading_get_node(RamureBitReading *self);

/* The cursor is the value of an adjustment, so that a slider can move it. */
GtkAdjustment *ramure_bit_reading_get_steps(RamureBitReading *self);
uint32_t ramure_bit_reading_get_cursor(RamureBitReading *self);

/* Returns a sentence on what a decoder does with the bit under the cursor. */
char *ramure_bit_reading_describe(RamureBitReading *self);

/* Shows typed bits, read under the code's tree. A text with no 0 or 1 shows the file again. */
void ramure_bit_reading_type(RamureBitReading *self, const char *bits);

/* The first flips the bit under the cursor, on screen only. The second undoes every flip. */
void ramure_bit_reading_flip(RamureBitReading *self);
void ramure_bit_reading_restore(RamureBitReading *self);
