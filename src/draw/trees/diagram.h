/* A tree ready to draw: the texts of its nodes, and the room that they take at scale 1. */
#pragma once

#include "draw/canvas/typesetter.h"
#include "study/analysis/weight-text.h"
#include "study/steps/forest.h"

/* Every node of one depth lies within one row. Edge labels have the gap between two rows to
 * themselves, so they can never touch a node. */
#define ROW_HEIGHT 34.0
#define ROW_GAP 20.0
#define PILL_HEIGHT 20.0
#define TRIANGLE_HEIGHT 22.0
#define BIT_SIZE 13.0
#define NODE_GAP 5.0

/* Past this many leaves, a tree is only ever drawn folded. */
#define MAX_WHOLE_LEAVES 4096

typedef struct {
    uint32_t parent;
    uint32_t child[2];
    uint32_t symbol;
    uint32_t depth; /* below its own root */
    uint32_t leaves;
    uint64_t weight;
} DiagramNode;

typedef struct {
    char *weight;
    char *label;         /* a leaf's symbol, or the number of symbols in a triangle */
    double closed_width; /* as a leaf or a triangle */
    double open_width;   /* as a pill */
} NodeTexts;

typedef struct {
    const Analysis *analysis;
    WeightDisplay display;
    Typesetter *typesetter;
    DiagramNode *nodes;
    NodeTexts **texts; /* made on demand: of a large tree, only a few nodes ever show */
    uint32_t node_count;
    uint32_t root; /* of a forest, the first */
} Diagram;

/* There must be a node. The analysis and the typesetter must outlive the diagram. */
Diagram *diagram_new(const Analysis *analysis, WeightDisplay display, Typesetter *typesetter);
Diagram *diagram_of_forest(const Forest *forest, WeightDisplay display, Typesetter *typesetter);
void diagram_free(Diagram *diagram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Diagram, diagram_free)

const NodeTexts *diagram_texts(const Diagram *diagram, uint32_t node);

/* The height of that many rows of nodes, with the gaps between them. */
static inline double height_of_rows(uint32_t rows)
{
    return rows * (ROW_HEIGHT + ROW_GAP) - ROW_GAP;
}

static inline bool diagram_is_leaf(const Diagram *diagram, uint32_t node)
{
    return diagram->nodes[node].child[0] == HUF_NONE;
}

/* 0 for a left child, 1 for a right one. The node must have a parent. */
static inline unsigned diagram_side(const Diagram *diagram, uint32_t node)
{
    return diagram->nodes[diagram->nodes[node].parent].child[1] == node;
}
