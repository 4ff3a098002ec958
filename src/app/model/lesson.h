/* A lesson is the order of the slides, and how Next and Previous go through them. It has no state
 * of its own: where a slide stands is kept by the document, which the pages show too. */
#pragma once

#include "app/model/document.h"
#include "app/model/page-names.h"

typedef enum {
    /* These are the lesson, in order. */
    SLIDE_COUNT,
    SLIDE_BUILD,
    SLIDE_CODES,
    SLIDE_ENCODE,
    SLIDE_DECODE,
    SLIDE_RESULT,

    /* These stand beside it. Past the end of any of them, Next goes into the lesson. */
    SLIDE_WORKING,
    SLIDE_FORMULAS,
    SLIDE_REDUCTION,
    SLIDE_TREE,
    SLIDE_HISTOGRAM,
    SLIDE_NODES,
    SLIDE_BITS,
    SLIDE_TRY,
    SLIDE_COMPARE,
    SLIDES,
} Slide;

/* The name of each slide in an action. The list ends with NULL. */
extern const char *const slide_names[];

/* A slide that goes through the symbols stops after this many, so that a novel's does end. */
#define MAX_STEPPED_SYMBOLS 32

/* Returns the slide that shows what a page shows. */
Slide slide_of_page(Page page, RamureDocument *document);

/* These return why a code has no such slide or page, or NULL if it has one. */
Problem *slide_check(Slide slide, const Code *code);
Problem *page_check(Page page, const Code *code);

/* Returns this slide if the code has it. Otherwise it returns the nearest that it has, going
 * forward (1) or back (-1) round them all. */
Slide nearest_slide(Slide slide, int direction, const Code *code);

/* Sets the document to the first step of a slide, or to its last. */
void lesson_enter(RamureDocument *document, Slide slide, bool at_end);

/* Goes one step forward (1) or back (-1), and returns the slide that this leads to. Any other count
 * stays on the slide. */
Slide lesson_step(RamureDocument *document, Slide slide, int count);

/* Moves an adjustment by whole steps, and returns whether it moved. */
bool steps_move(GtkAdjustment *steps, int count);
