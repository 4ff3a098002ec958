/* Measures and sets the text of the drawings. Sizes are unhinted, so text that fits at one scale
 * fits at every scale, on screen and on paper. */
#pragma once

#include "draw/canvas/box.h"

#include <pango/pangocairo.h>

/* At scale 1 no text is smaller than this many pixels. */
#define SMALL_TEXT 12.0
#define SYMBOL_TEXT 14.0

typedef enum {
    TEXT_PLAIN,        /* weights, axes, captions */
    TEXT_STRONG,       /* bits and counts of symbols */
    TEXT_SMALL_SYMBOL, /* under a bar */
    TEXT_SYMBOL,       /* on a leaf */
    TEXT_STYLES,
} TextStyle;

typedef struct Typesetter Typesetter;

/* `family` is the font of everything but symbols; NULL for the default. */
Typesetter *typesetter_new(const char *family);
void typesetter_free(Typesetter *typesetter);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Typesetter, typesetter_free)

/* At scale 1. */
double text_size(TextStyle style);
double text_width(Typesetter *typesetter, TextStyle style, const char *text);

/* Text that wraps at `width`, for sentences. The caller releases it. */
PangoLayout *paragraph_new(Typesetter *typesetter, TextStyle style, const char *text, double width);

/* Centres the text on a point, in the current source colour. */
void text_show(Typesetter *typesetter, cairo_t *cr, TextStyle style, const char *text, Point centre,
               double scale);
