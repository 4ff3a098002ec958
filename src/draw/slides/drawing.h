/* A drawing is one view of an analysis, made for paper, a file or the clipboard instead of the
 * window. It has either its natural size, at which a tree is shown whole, or the fixed size of a
 * slide, for which a tree is folded to fit. */
#pragma once

#include "draw/charts/histogram.h"
#include "study/compare/comparison.h"

#define MAX_STEP_PAGES 1024

/* PDF readers refuse a page with a side outside these limits, which are in points. */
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

/* These are the names, on the command line, of the views that can be drawn. The list ends with
 * NULL. */
extern const char *const view_names[];

typedef struct {
    View view;
    const Analysis *analysis;
    const Comparison *comparison; /* needed for VIEW_COMPARISON only */
    HistogramOptions options;     /* its `weights` serve every view */
    Point size;                   /* of a slide, or 0 by 0 for the natural size */
} Drawing;

/* Returns NULL if the drawing can be made, or else a problem that the caller frees. Call it before
 * measuring or painting. */
Problem *drawing_check(const Drawing *drawing);

/* VIEW_STEPS has a page for each step, and every other view has one page. */
unsigned drawing_count_pages(const Drawing *drawing);

/* Returns the width and the height of a page. */
Point drawing_measure(const Drawing *drawing, Typesetter *typesetter);

/* Paints a page, counted from 0, on white. It starts at (0, 0) and has the measured size. */
void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter);
