/* A tidy layout, after Reingold and Tilford: each subtree keeps its shape, and two siblings stand
 * as close as their outlines allow. Only open nodes show their children. Lengths are at scale 1. */
#pragma once

#include "draw/trees/diagram.h"

typedef struct {
    double left;
    double right;
} Span;

typedef struct {
    bool is_open;
    double spread; /* from an open node to either child, horizontally */
    Span *outline; /* what the subtree covers on each of its rows, from the node's centre */
    uint32_t rows; /* 0 until the node first shows */
    Span extent;   /* the widest reach of the outline */
} Subtree;

/* A place in the row of roots: a tree, or a gap that stands for the roots left out there. */
typedef struct {
    uint32_t root; /* HUF_NONE for a gap */
    uint32_t left_out;
} RootSlot;

#define SLOT_SPACING 9.0
#define GAP_WIDTH 44.0

typedef struct {
    const Diagram *diagram;
    Subtree *subtrees; /* by node */
    GArray *slots;     /* of Stand, from left to right */
} TreeLayout;

/* At first everything is closed. The first lays out the diagram's root alone. */
TreeLayout *tree_layout_new(const Diagram *diagram);
TreeLayout *tree_layout_of_slots(const Diagram *diagram, const RootSlot *slots, guint count);
void tree_layout_free(TreeLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeLayout, tree_layout_free)

/* Opens the node, unless it is a leaf, and all its ancestors. */
void tree_layout_open(TreeLayout *layout, uint32_t node);
void tree_layout_open_all(TreeLayout *layout);

/* Opens the heaviest closed node again and again, leaving closed those that would take the tree
 * past this size. What was open stays open. */
void tree_layout_fill(TreeLayout *layout, double width, double height);

/* What a stand covers, from its root's centre. */
Span tree_layout_extent(const TreeLayout *layout, const RootSlot *slot);

uint32_t tree_layout_rows(const TreeLayout *layout);

/* The scale at which it just fits. */
double tree_layout_fit(const TreeLayout *layout, double width, double height);

double tree_layout_width(const TreeLayout *layout);
