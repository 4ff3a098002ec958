/* A dissection in rows. From the top, each row has its bytes in hexadecimal, the bits boxed by
 * field, what each field means, and the part of the file. Lengths are at scale 1. */
#pragma once

#include "draw/canvas/canvas.h"
#include "study/bits/bit-fields.h"

#define STRIP_ROW_HEIGHT 96.0

typedef struct {
    const BitFields *bit_fields;
    double left; /* of the bits, after the offsets */
    double cell; /* the width of a bit */
    uint32_t bits_per_row;
    uint32_t row_count;
} BitStrip;

BitStrip bit_strip_new(const BitFields *bit_fields, Typesetter *typesetter, double width);

/* The bit under a point, or HUF_NONE. Under a field's label it is the field's last. */
uint32_t bit_strip_hit(const BitStrip *strip, Point point);

/* `original` is what the bits were before any flip. */
void bit_strip_paint(const Canvas *canvas, const BitStrip *strip, const BitFields *original,
                     uint32_t cursor);
