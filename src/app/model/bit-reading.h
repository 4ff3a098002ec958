/* The state of the Bits page: which bits show, which are flipped, and where the reader stands. */
#pragma once

#include "app/model/document.h"
#include "study/bits/bit-fields.h"

/* Emits "changed" when the bits do, and "moved" when they or the cursor do. */
#define RAMURE_TYPE_BIT_READING (ramure_bit_reading_get_type())
G_DECLARE_FINAL_TYPE(RamureBitReading, ramure_bit_reading, RAMURE, BIT_READING, GObject)

/* One to a document, which owns it. */
RamureBitReading *ramure_bit_reading_of(RamureDocument *document);

const BitFields *ramure_bit_reading_get_bits(RamureBitReading *self);
const BitFields *ramure_bit_reading_get_original(RamureBitReading *self);

/* The tree that the bits are read under. Its selection follows the cursor. */
RamureDocument *ramure_bit_reading_get_tree(RamureBitReading *self);

GtkAdjustment *ramure_bit_reading_get_steps(RamureBitReading *self);
uint32_t ramure_bit_reading_get_cursor(RamureBitReading *self);
char *ramure_bit_reading_describe(RamureBitReading *self);

/* Bits to read under the document's own tree, in place of the file's; "" for the file again. */
void ramure_bit_reading_type(RamureBitReading *self, const char *bits);

/* Flips the bit under the cursor, on screen only. */
void ramure_bit_reading_flip(RamureBitReading *self);
void ramure_bit_reading_restore(RamureBitReading *self);
bool ramure_bit_reading_has_flips(RamureBitReading *self);
