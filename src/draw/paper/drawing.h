/* A drawing is one view of a code, made for paper, a file or the clipboard instead of the
 * window. It has either its natural size, at which a tree is shown whole, or the fixed size of a
 * slide, for which a tree is folded to fit. */
#pragma once

#include "code/exercises/questions.h"
#include "code/message/message.h"
#include "draw/canvas/canvas.h"
#include "draw/charts/histogram.h"
#include "study/compare/comparison.h"

#define MAX_STEP_PAGES 1024
#define MAX_DRAWN_ROWS 8192

/* These are in points. PDF readers refuse a page with a side outside the first two. */
#define SMALLEST_PAGE 3.0
#define LARGEST_PAGE 14400.0
#define SHEET_MARGIN 40.0
#define PAGE_MARGIN 12.0 /* around a drawing of natural size */

struct Drawing;

typedef enum {
    PAPER_ONE_PAGE,
    PAPER_SLIDES, /* a slide for each page, so that only a PDF can hold them all */
    PAPER_SHEETS, /* upright pages, in a PDF too */
} Paper;

/* This is a size of such sheets. */
typedef struct {
    const char *name;          /* on the command line and in the settings */
    const char *standard_name; /* the one that printers know */
    const char *title;
    Point size;
} SheetSize;

/* The list starts with A4, and ends with NULL. */
extern const SheetSize *const all_sheet_sizes[];

/* This is what a code must have for a view to show it. */
typedef enum {
    NEEDS_WEIGHTS,
    NEEDS_SYMBOLS, /* a code alone will do */
    NEEDS_TREE,    /* so will a tree that its file never uses */
} Needs;

/* This is what a view shows besides the code. */
typedef enum {
    SHOWS_NOTHING_ELSE,
    SHOWS_STEPS,
    SHOWS_COMPARISON,
    SHOWS_MESSAGE,   /* the source's own text, unless another is given */
    SHOWS_LESSON,    /* which encodes such a message, and decodes its bits or others */
    SHOWS_QUESTIONS, /* with two messages, which are made up unless they are given */
} Subject;

/* views/views.h has the table of them all. */
typedef struct View {
    const char *name;       /* on the command line and in actions */
    const char *menu_label; /* not translated yet */
    Paper paper;
    Subject subject;
    Needs needs;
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

    /* Returns the title under which a PDF reader lists a page, or NULL for one that it does not. */
    const char *(*bookmark)(const struct Drawing *drawing, unsigned page);
} View;

/* These are numbered exercises, for the worksheet. */
typedef struct {
    uint32_t first; /* 0 for the one worksheet of any other source */
    uint32_t count;
    const Construction *rule;
    Conventions conventions;
} Exercises;

typedef struct Drawing {
    const View *view;
    const Code *code;             /* if there are exercises, that of the first, or NULL */
    const Comparison *comparison; /* for SHOWS_COMPARISON */
    HistogramOptions options;     /* its `weights` serve every view */
    Point size;                   /* of a slide, or 0 by 0 for the natural size */

    const SheetSize *sheet_size; /* NULL is A4 */

    /* These are the messages that are given, or NULL. */
    const Message *encoded;
    const Message *decoded;

    QuestionSet questions; /* 0 for the usual ones */
    Exercises exercises;
} Drawing;

/* Says whether the page takes the size of what it shows. */
bool drawing_is_whole(const Drawing *drawing);

Point drawing_sheet_size(const Drawing *drawing);

/* Returns the size of a page for something that is drawn whole, given its size at scale 1. */
Point size_with_margins(Point size);

/* Returns NULL if the drawing can be made, or else a problem that the caller frees. Call it before
 * measuring or painting. */
Problem *drawing_check(const Drawing *drawing);

unsigned drawing_count_pages(const Drawing *drawing);

/* Returns the width and the height of a page. */
Point drawing_measure(const Drawing *drawing, Typesetter *typesetter);

/* Paints a page, counted from 0, on white. It starts at (0, 0) and has the measured size. */
void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter);
