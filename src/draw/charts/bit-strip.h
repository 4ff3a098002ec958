/* A bit strip shows the bits of a file in rows. From the top, each row has its bytes in
 * hexadecimal, its bits boxed by field, what each field means, and the name of that section of the
 * file. Lengths are at scale 1. */
#pragma once

#include "draw/canvas/canvas.h"
#include "study/bits/bit-fields.h"

#define STRIP_ROW_HEIGHT 96.0

typedef struct {
    const BitFields *bit_fields;
    double left; /* where the bits start, to the right of the byte offsets */
    double bit_width;
    uint32_t bits_per_row;
    uint32_t row_count;
} BitStrip;

/* Fits as many whole bytes in a row as `width` allows. The strip only borrows the bit fields. */
BitStrip bit_strip_new(const BitFields *bit_fields, Typesetter *typesetter, double width);

/* Returns the bit under a point, or HUF_NONE. A point on a field's label gives its last bit. */
uint32_t bit_strip_hit(const BitStrip *strip, Point point);

/* Paints the visible rows, and highlights the bit `cursor`. `original` holds the bits as they were
 * before the user flipped any, so that the flipped ones can be marked. */
void bit_strip_paint(const Canvas *canvas, const BitStrip *strip, const BitFields *original,
                     uint32_t cursor);
