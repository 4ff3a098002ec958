/* A canvas bundles all that painting needs: a cairo context, the colours and the fonts. It owns
 * none of them. This module also has the simple shapes that the drawings share. */
#pragma once

#include "draw/canvas/palette.h"
#include "draw/canvas/typesetter.h"

typedef struct {
    cairo_t *cr;
    const Palette *palette;
    Typesetter *typesetter;
} Canvas;

/* Fills the canvas with the background colour. */
void canvas_clear(const Canvas *canvas);

void canvas_set_colour(const Canvas *canvas, Colour colour);
void canvas_line(const Canvas *canvas, Point from, Point to, double width, Colour colour);
void canvas_text(const Canvas *canvas, TextStyle style, const char *text, Point centre,
                 double scale, Colour colour);

/* This is the side of a text that stands at the given point. */
typedef enum {
    FROM_LEFT = 1,
    CENTRED = 0,
    FROM_RIGHT = -1,
} Alignment;

/* Paints a line of text at scale 1, and returns its width. */
double canvas_aligned_text(const Canvas *canvas, TextStyle style, const char *text, Point at,
                           Alignment alignment, Colour colour);

/* Paints a codeword's digits in their colours at scale 1, from the middle of their left side. */
void canvas_bits(const Canvas *canvas, const char *bits, Point left);

/* Paints a paragraph from its top left corner, in the colour of text. */
void canvas_paragraph(const Canvas *canvas, PangoLayout *layout, Point corner, double scale);

/* Saves cairo's state, then moves its origin to a corner and scales it, until cairo_restore(). */
void canvas_enter(const Canvas *canvas, Point corner, double scale);

void canvas_fill_rounded_box(const Canvas *canvas, Box box, double radius, Colour fill);

/* Adds a box with rounded corners to the current path, and paints nothing yet. */
void canvas_add_rounded_box(const Canvas *canvas, Box box, double radius);

/* Both paint the current path, and then clear it. */
void canvas_fill(const Canvas *canvas, Colour fill);
void canvas_fill_and_outline(const Canvas *canvas, Colour fill, Colour outline, double width);

/* Returns the area that is being repainted. Nothing outside it needs to be drawn. */
Box canvas_visible_area(const Canvas *canvas);

/* `make` is pango_attr_foreground_new() or the like. */
PangoAttribute *colour_attribute(PangoAttribute *(*make)(guint16, guint16, guint16), Colour colour);

/* Returns attributes that colour the run of digits that begins at byte `start` of a text. The
 * caller releases them with pango_attr_list_unref(). */
PangoAttrList *colour_bits(const char *text, size_t start, const Colour colours[DIGIT_COLOURS]);

/* Returns a mix of two colours, which is `from` at progress 0 and `to` at progress 1. */
Colour blend_colours(Colour from, Colour to, double progress);
