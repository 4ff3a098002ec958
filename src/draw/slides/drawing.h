/* A drawing away from the screen: on paper, in a file or in the clipboard. */
#pragma once

#include "draw/charts/histogram.h"
#include "study/compare/comparison.h"

#define MAX_STEP_PAGES 1024

/* PDF readers refuse a page with a side outside these, in points. */
#define SMALLEST_PAGE 3.0
#define LARGEST_PAGE 14400.0

typedef enum {
    VIEW_TREE,
    VIEW_HISTOGRAM,
    VIEW_STEPS,
    VIEW_COMPARISON,
    VIEW_BITS, /* on screen only */
    VIEWS,
} View;

/* Those that can be drawn, as on the command line; the list ends with NULL. */
extern const char *const view_names[];

typedef struct {
    View view;
    const Analysis *analysis;
    const Comparison *comparison; /* for that view only */
    HistogramOptions options;     /* its `weights` serve every view */
    Point size; /* of a slide; 0 by 0 for the natural size, at which a tree is whole */
} Drawing;

/* Returns NULL if the drawing can be made, or else why it cannot. */
Problem *drawing_check(const Drawing *drawing);

unsigned drawing_count_pages(const Drawing *drawing);
Point drawing_measure(const Drawing *drawing, Typesetter *typesetter);

/* From (0, 0), at the measured size, on white. */
void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter);
