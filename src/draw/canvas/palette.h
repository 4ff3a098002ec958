/* The colours of the drawings. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */

typedef struct {
    Colour background;
    Colour text;
    Colour faint_text;
    Colour grid;
    Colour outline;
    Colour bit[2]; /* blue and orange stay apart for the colour-blind */
    Colour leaf;
    Colour leaf_outline;
    Colour inner;
    Colour folded;
    Colour bar;
    Colour highlight;
    Colour on_highlight; /* text over it */
    Colour glow;         /* a highlight weak enough to carry any of the text colours */
    Colour path;         /* under the edges that lead to the selection */
    Colour fault;
    double line; /* the thickness of an outline */
    bool is_dark;
} Palette;

const Palette *palette_for(bool dark);

/* Thicker and starker, to be read from the back row. */
Palette palette_for_projector(bool dark);
