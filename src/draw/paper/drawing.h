/* A drawing is one view of a code, made for paper, a file or the clipboard instead of the
 * window. It has either its natural size, at which a tree is shown whole, or the fixed size of a
 * slide, for which a tree is folded to fit. */
#pragma once

#include "code/message/message.h"
#include "draw/canvas/canvas.h"
#include "draw/charts/histogram.h"
#include "study/compare/comparison.h"

#define MAX_STEP_PAGES 1024

/* These are in points. PDF readers refuse a page with a side outside the first two. */
#define SMALLEST_PAGE 3.0
#define LARGEST_PAGE 14400.0
#define A4_WIDTH 595.0
#define A4_HEIGHT 842.0
#define A4_MARGIN 40.0
#define PAGE_MARGIN 12.0 /* around a drawing of natural size */

struct Drawing;

typedef enum {
    PAPER_ONE_PAGE,
    PAPER_SLIDES, /* a slide for each page, so that only a PDF can hold them all */
    PAPER_A4,     /* upright pages, in a PDF too */
} Paper;

/* This is what a view shows besides the code. */
typedef enum {
    SHOWS_CODE_ALONE,
    SHOWS_STEPS,
    SHOWS_COMPARISON,
    SHOWS_MESSAGE,       /* the source's own text, unless another is given */
    SHOWS_GIVEN_MESSAGE, /* a made-up one, unless another is given */
} Subject;

/* views/views.h has the table of them all. */
typedef struct View {
    const char *name;       /* on the command line and in actions */
    const char *menu_label; /* not translated yet */
    Paper paper;
    Subject subject;
    bool needs_no_counts;            /* it can show a tree that its file never uses */
    const char *const *text_exports; /* the names of those that go with it in the menu, or NULL */
    const struct View *printed_as;   /* another that suits paper better, or NULL */

    /* Paints a page of a fixed size. Unless one is asked for, that is `usual_size` or a slide's. */
    void (*paint)(const struct Drawing *drawing, const Canvas *canvas, Point size, unsigned page);
    Point usual_size;

    /* The rest may be NULL. Where a view can be drawn whole, this returns the size that it takes,
     * and paints it too if the canvas has a cairo context. */
    Point (*draw_whole)(const struct Drawing *drawing, const Canvas *canvas);
    Problem *(*check)(const struct Drawing *drawing); /* for limits of its own */
    unsigned (*count_pages)(const struct Drawing *drawing);
} View;

/* These are numbered exercises, for the worksheet. */
typedef struct {
    uint32_t first;
    uint32_t count; /* 0 for the worksheet of the drawing's own code */
    const Construction *rule;
} Exercises;

typedef struct Drawing {
    const View *view;
    const Code *code;             /* may be NULL if there are exercises */
    const Comparison *comparison; /* for SHOWS_COMPARISON */
    HistogramOptions options;     /* its `weights` serve every view */
    Point size;                   /* of a slide, or 0 by 0 for the natural size */

    const Message *message; /* the one that is given, or NULL */
    bool is_decoded;

    Exercises exercises;
} Drawing;

/* Says whether the page takes the size of what it shows. */
bool drawing_is_whole(const Drawing *drawing);

/* Returns NULL if the drawing can be made, or else a problem that the caller frees. Call it before
 * measuring or painting. */
Problem *drawing_check(const Drawing *drawing);

unsigned drawing_count_pages(const Drawing *drawing);

/* Returns the width and the height of a page. */
Point drawing_measure(const Drawing *drawing, Typesetter *typesetter);

/* Paints a page, counted from 0, on white. It starts at (0, 0) and has the measured size. */
void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter);
