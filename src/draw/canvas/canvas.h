/* What every painter works with, and the few strokes that they share. */
#pragma once

#include "draw/canvas/palette.h"
#include "draw/canvas/typesetter.h"

typedef struct {
    cairo_t *cr;
    const Palette *palette;
    Typesetter *typesetter;
} Canvas;

void canvas_clear(const Canvas *canvas);
void canvas_set_colour(const Canvas *canvas, Colour colour);
void canvas_line(const Canvas *canvas, Point from, Point to, double width, Colour colour);
void canvas_text(const Canvas *canvas, TextStyle style, const char *text, Point centre,
                 double scale, Colour colour);

/* Adds to the current path. */
void canvas_trace_box(const Canvas *canvas, Box box, double radius);

/* Both use up the current path. */
void canvas_fill(const Canvas *canvas, Colour fill);
void canvas_fill_and_outline(const Canvas *canvas, Colour fill, Colour outline, double width);

/* The area that is being repainted. */
Box canvas_visible_area(const Canvas *canvas);

/* Attributes that give the 0s and 1s of a text, from `start` on, the colours of their edges. */
PangoAttrList *colour_bits(const char *text, size_t start, const Colour colours[2]);

/* A mix of two colours, from `from` at 0 to `to` at 1. */
Colour blend_colours(Colour from, Colour to, double progress);
