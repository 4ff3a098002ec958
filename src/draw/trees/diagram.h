/* A diagram is a tree or a forest with the texts of its nodes and their widths at scale 1. It is
 * the first of three steps: a layout (tree-layout.h) then arranges the nodes, and a scene
 * (tree-scene.h) places them in pixels.
 *
 * An inner node is either open or closed. An open one is drawn as a pill, a box with round ends,
 * above its children. A closed one is a triangle that stands for its whole subtree, and a tree that
 * has any is said to be folded. */
#pragma once

#include "code/steps/forest.h"
#include "code/weight-text.h"
#include "draw/canvas/typesetter.h"

/* Every node of one depth lies within one row. Edge labels have the gap between two rows to
 * themselves, so they can never touch a node. */
#define ROW_HEIGHT 34.0
#define ROW_GAP 20.0
#define PILL_HEIGHT 20.0
#define TRIANGLE_HEIGHT 22.0
#define EDGE_LABEL_SIZE 13.0
#define NODE_GAP 5.0

/* Past this many leaves, a tree is only ever drawn folded. */
#define MAX_WHOLE_LEAVES 4096

typedef struct {
    char *weight;
    char *label;           /* a leaf's symbol, or the number of symbols in a triangle */
    TextStyle label_style; /* of a leaf */
    double closed_width;   /* as a leaf or a triangle */
    double open_width;     /* as a pill */
} NodeTexts;

typedef struct {
    const Code *code;
    WeightDisplay display;
    Typesetter *typesetter;
    const Tree *tree;
    const Node *nodes; /* that tree's; for their parents and depths, use the functions below */
    uint32_t node_count;
    uint32_t uncut_count; /* as in a forest: such a node is a leaf that names its symbols */
    uint32_t root;        /* the first root, if there are several */

    /* This is filled on demand: of a large tree, only a few nodes ever show. */
    GHashTable *texts; /* from a node to its NodeTexts */
} Diagram;

/* These make the diagram of a code's tree and of a forest, which must have a node. The
 * diagram borrows the typesetter. */
Diagram *diagram_new(const Code *code, WeightDisplay display, Typesetter *typesetter);
Diagram *diagram_of_forest(const Forest *forest, WeightDisplay display, Typesetter *typesetter);
void diagram_free(Diagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagram, diagram_free)

/* Returns a node's texts, which the diagram owns. They are made and measured on the first call. */
const NodeTexts *diagram_texts(const Diagram *diagram, uint32_t node);

/* Returns the height of that many rows of nodes, with the gaps between them. */
static inline double height_of_rows(uint32_t rows)
{
    return rows * (ROW_HEIGHT + ROW_GAP) - ROW_GAP;
}

static inline bool diagram_is_leaf(const Diagram *diagram, uint32_t node)
{
    return node < diagram->uncut_count || node_is_leaf(&diagram->nodes[node]);
}

/* Returns HUF_NONE for a root. */
static inline uint32_t diagram_parent(const Diagram *diagram, uint32_t node)
{
    return diagram->nodes[node].parent < diagram->node_count ? diagram->nodes[node].parent
                                                             : HUF_NONE;
}

/* Returns how far a node is below its own root. */
uint32_t diagram_depth(const Diagram *diagram, uint32_t node);
