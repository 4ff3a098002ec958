/* A typesetter holds the fonts of the drawings, and measures and draws their text. Its measurements
 * are not rounded to pixels (they are "unhinted"), so text that fits at one scale fits at every
 * scale, on screen and on paper. */
#pragma once

#include "draw/canvas/box.h"

#include <pango/pangocairo.h>

/* These are the font sizes in pixels at scale 1. */
#define SMALL_FONT_SIZE 12.0
#define SYMBOL_FONT_SIZE 14.0

typedef enum {
    TEXT_PLAIN,        /* weights, axes, captions */
    TEXT_STRONG,       /* bits and counts of symbols */
    TEXT_SMALL_SYMBOL, /* under a bar */
    TEXT_SYMBOL,       /* on a leaf */
    TEXT_STYLES,
} TextStyle;

typedef struct Typesetter Typesetter;

/* `family` names the font of everything but symbols, or is NULL for the default. */
Typesetter *typesetter_new(const char *family);
void typesetter_free(Typesetter *typesetter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Typesetter, typesetter_free)

/* These return a style's font size and a text's width, in pixels at scale 1. */
double text_size(TextStyle style);
double text_width(Typesetter *typesetter, TextStyle style, const char *text);

/* Returns a layout of the text that wraps at `width`, or never if that is 0. The caller releases it
 * with g_object_unref(). */
PangoLayout *paragraph_new(Typesetter *typesetter, TextStyle style, const char *text, double width);

Point paragraph_size(PangoLayout *layout, double scale);

/* Draws one line of text centred on a point, in cairo's current colour. */
void text_show(Typesetter *typesetter, cairo_t *cr, TextStyle style, const char *text, Point centre,
               double scale);
