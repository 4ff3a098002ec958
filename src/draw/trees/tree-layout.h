/* A layout decides which nodes of a diagram are open, and how far apart their children are. It
 * follows Reingold and Tilford: each subtree keeps its shape, and two siblings stand as close as
 * their outlines allow. Lengths are at scale 1. */
#pragma once

#include "draw/trees/diagram.h"

typedef struct {
    double left;
    double right;
} Span;

typedef struct {
    bool is_open;
    double offset; /* from its parent, horizontally */
    Span *outline; /* what the subtree covers on each of its rows, from the node's centre */
    uint32_t rows; /* 0 until the node first shows */
    Span extent;   /* from the leftmost to the rightmost point of the outline */
} Subtree;

/* A slot is a place in the row of roots. It holds a tree, or a gap that stands for the roots that
 * are left out there. */
typedef struct {
    uint32_t root;     /* HUF_NONE for a gap */
    uint32_t left_out; /* how many roots a gap stands for */
} RootSlot;

#define SLOT_SPACING 9.0
#define GAP_WIDTH 44.0

typedef struct {
    const Diagram *diagram;
    Subtree *subtrees;   /* by node */
    GPtrArray *laid_out; /* those of the subtrees that have an outline */
    GArray *slots;       /* of RootSlot, from left to right */
} TreeLayout;

/* Lays out the diagram's root alone, closed. The diagram must outlive the layout. */
TreeLayout *tree_layout_new(const Diagram *diagram);

/* Lays out a row of roots, all closed. It copies the slots. */
TreeLayout *tree_layout_of_slots(const Diagram *diagram, const RootSlot *slots, guint count);

void tree_layout_free(TreeLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeLayout, tree_layout_free)

/* Opens the node, unless it is a leaf, and all its ancestors. */
void tree_layout_open(TreeLayout *layout, uint32_t node);

/* Opens every node under the diagram's root. */
void tree_layout_open_all(TreeLayout *layout);

/* Opens the heaviest closed node again and again, leaving closed those that would take the tree
 * past this size. What was open stays open. */
void tree_layout_fill(TreeLayout *layout, double width, double height);

/* Among three children or more, an edge that went straight to a node's centre could cross a
 * sibling. So it goes to the top of the row, and bends there. */
bool tree_layout_edge_bends(const Diagram *diagram, uint32_t child);

/* Returns how far a slot reaches to the left and to the right of its root's centre. */
Span tree_layout_extent(const TreeLayout *layout, const RootSlot *slot);

/* Returns the number of rows that the tallest tree shows. */
uint32_t tree_layout_rows(const TreeLayout *layout);

/* Returns the largest scale at which the layout fits in this size. */
double tree_layout_scale_to_fit(const TreeLayout *layout, double width, double height);

double tree_layout_width(const TreeLayout *layout);
