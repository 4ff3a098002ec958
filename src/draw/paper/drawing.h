/* A drawing is one view of an analysis, made for paper, a file or the clipboard instead of the
 * window. It has either its natural size, at which a tree is shown whole, or the fixed size of a
 * slide, for which a tree is folded to fit. */
#pragma once

#include "code/message/message.h"
#include "draw/charts/histogram.h"
#include "study/compare/comparison.h"

#define MAX_STEP_PAGES 1024
#define MAX_DRAWN_ROWS 8192

typedef enum {
    VIEW_TREE,
    VIEW_HISTOGRAM,
    VIEW_STEPS,
    VIEW_COMPARISON,
    VIEW_TABLE,
    VIEW_NODES,
    VIEW_MESSAGE,
    VIEW_WORKSHEET,
    VIEW_STEP_SHEETS, /* the steps, several to a page */
} View;

/* These are the names of the views on the command line. The list ends with NULL. */
extern const char *const view_names[];

/* These are numbered exercises, for VIEW_WORKSHEET. */
typedef struct {
    uint32_t first;
    uint32_t count; /* 0 for the worksheet of the drawing's own analysis */
    Rule rule;
} Exercises;

typedef struct {
    View view;
    const Analysis *analysis;     /* may be NULL if there are exercises */
    const Comparison *comparison; /* needed for VIEW_COMPARISON only */
    HistogramOptions options;     /* its `weights` serve every view */
    Point size;                   /* of a slide, or 0 by 0 for the natural size */

    /* Without a message, VIEW_MESSAGE shows the source's own text, and VIEW_WORKSHEET makes one up.
     */
    const Message *message;
    bool is_decoded;

    Exercises exercises;
} Drawing;

/* The first says whether a view is made for upright A4 paper, and the second whether it has several
 * pages, so that only a PDF can hold it. */
bool view_is_a4(View view);
bool view_has_pages(View view);

/* Returns NULL if the drawing can be made, or else a problem that the caller frees. Call it before
 * measuring or painting. */
Problem *drawing_check(const Drawing *drawing);

/* VIEW_STEPS has a page for each step. Worksheets come first, and then all their answers. */
unsigned drawing_count_pages(const Drawing *drawing);

/* Returns the width and the height of a page. */
Point drawing_measure(const Drawing *drawing, Typesetter *typesetter);

/* Paints a page, counted from 0, on white. It starts at (0, 0) and has the measured size. */
void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter);
