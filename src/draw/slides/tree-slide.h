/* A tree slide has a tree or a forest, a table to its right, and perhaps a message above them. The
 * slides of the codes, the nodes, a proposed code, encoding and decoding are all of this kind.
 * Lengths are at scale 1. */
#pragma once

#include "draw/charts/message-strip.h"
#include "draw/charts/table-contents.h"
#include "draw/trees/forest-view.h"
#include "draw/trees/tree-viewport.h"

typedef struct {
    const Code *code;
    WeightDisplay weights;
    uint32_t node;        /* is highlighted with its path; or HUF_NONE */
    const Forest *forest; /* is shown in place of the code's tree, unless it is NULL */

    TableContent table;
    uint32_t row; /* is highlighted; or HUF_NONE */

    StripContent strip; /* its message is NULL if there is none */

    /* A typed message that has this problem shows in place of the strip. Both may be NULL. */
    const char *refused;
    const Problem *problem;

    /* The message is enlarged up to this many times, with the room that the tree can spare. */
    double magnification;
} TreeSlideContent;

/* These return the content that shows a code with one node selected, the same with only its first
 * codes answered, a step of the construction with its table of nodes, and a step of a message. */
TreeSlideContent tree_slide_of_node(const Code *code, WeightDisplay weights, uint32_t node);
TreeSlideContent tree_slide_of_codes(const Code *code, WeightDisplay weights, uint32_t answered,
                                     uint32_t node);
TreeSlideContent tree_slide_of_step(const Forest *forest, WeightDisplay weights, uint32_t step);
TreeSlideContent tree_slide_of_message(StripContent strip, WeightDisplay weights);

typedef struct {
    MessageStrip *strip;  /* NULL if there is no message */
    PangoLayout *refused; /* may show in its place */
    TableLayout *table;   /* NULL if a message needs its room for the tree */
    Point table_corner;
    uint32_t row;

    Box tree_area;
    ForestView *forest; /* either this, or the next two */
    Diagram *diagram;
    TreeViewport *viewport;
    uint32_t node;

    /* If the node is too deep for the tree to show it, its path is spelt out under the tree. */
    TreeScene *path;
} TreeSlide;

/* Returns the height that it takes to show the whole tree under a message. */
double tree_slide_least_height(const Code *code);

/* The slide borrows the typesetter, and the source of the table. */
TreeSlide *tree_slide_new(TreeSlideContent content, Typesetter *typesetter, Point size);
void tree_slide_free(TreeSlide *slide);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeSlide, tree_slide_free)

/* `landing` is as for message_strip_paint(). */
void tree_slide_paint(const Canvas *canvas, const TreeSlide *slide, double landing);

/* These return the node of the tree, the row of the table and the place in the message that is
 * under a point, or HUF_NONE. */
uint32_t tree_slide_hit_node(const TreeSlide *slide, Point point);
uint32_t tree_slide_hit_row(const TreeSlide *slide, Point point);
uint32_t tree_slide_hit_message(const TreeSlide *slide, Point point);
