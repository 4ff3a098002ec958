/* A palette holds the colours of the drawings, for a light or a dark background. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */

#define DIGIT_COLOURS 4

typedef struct {
    Colour background;
    Colour text;
    Colour faint_text;
    Colour grid;
    Colour outline;
    Colour bit[DIGIT_COLOURS]; /* the first two, blue and orange, stay apart for the colour-blind */
    Colour leaf;
    Colour leaf_outline;
    Colour inner;    /* fills an open inner node */
    Colour triangle; /* fills a closed one */
    Colour bar;
    Colour highlight;
    Colour on_highlight;   /* of text over a highlight */
    Colour soft_highlight; /* a highlight weak enough to carry any of the text colours */
    Colour path_highlight; /* under the edges that lead to the selection */
    Colour fault;          /* marks damage and flipped bits */
    double line_width;     /* the thickness of an outline */
    bool is_dark;
} Palette;

/* Further digits take those colours in turn. A digit is always written out too. */
static inline Colour colour_of_digit(const Colour colours[DIGIT_COLOURS], char digit)
{
    return colours[(digit - '0') % DIGIT_COLOURS];
}

const Palette *palette_for(bool dark);

/* Returns a palette with thicker lines and more contrast, to be read from the back row. */
Palette palette_for_projector(bool dark);
