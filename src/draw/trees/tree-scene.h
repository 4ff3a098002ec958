/* Where each visible node and edge of a tree stands, in pixels. Painting and hit-testing both
 * read it, so they cannot disagree. */
#pragma once

#include "draw/trees/tree-layout.h"

/* How far a small tree grows by itself, in multiples of the smallest scale. */
#define MAX_GROWTH 2.4

typedef enum {
    SHAPE_LEAF,
    SHAPE_PILL,     /* an open inner node */
    SHAPE_TRIANGLE, /* a closed one */
} NodeShape;

typedef struct {
    uint32_t node;
    NodeShape shape;
    Point centre;
    double opacity;
} SceneNode;

/* Stands for the roots of a forest that there is no room for. */
typedef struct {
    Point centre;
    uint32_t left_out;
} Gap;

#define MAX_GAPS 2

typedef struct {
    const Diagram *diagram;
    SceneNode *placed; /* parents before children, and left to right within a row */
    uint32_t placed_count;
    uint32_t *place_of; /* by node: its place in `marks`, or HUF_NONE if it is hidden */
    Gap gaps[MAX_GAPS];
    uint32_t gap_count;
    double scale;
    Box bounds;
} TreeScene;

typedef struct {
    Point from;
    Point to;
    Point label;
    unsigned bit;
    double opacity;
} Edge;

/* Places the layout at this scale, from (0, 0). If that leaves room in width × height, the nodes
 * spread out into it. */
TreeScene *tree_scene_new(const TreeLayout *layout, double scale, double width, double height);

/* A moment, from 0 to 1, of the movement between two scenes that number their nodes alike. A node
 * that `from` hides grows out of its nearest ancestor there; one that it lacks fades in. */
TreeScene *tree_scene_blend(const TreeScene *from, const TreeScene *to, double progress);

void tree_scene_free(TreeScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeScene, tree_scene_free)

void tree_scene_move(TreeScene *scene, double dx, double dy);

/* NULL if the node is hidden or is HUF_NONE. */
const SceneNode *tree_scene_find(const TreeScene *scene, uint32_t node);

/* The node's own mark, or the triangle that holds it. */
const SceneNode *tree_scene_find_visible_ancestor(const TreeScene *scene, uint32_t node);

/* All that a mark covers, its texts included. */
Box tree_scene_box(const TreeScene *scene, const SceneNode *placed);

/* The edge from a mark's parent; false for the root. */
bool tree_scene_edge(const TreeScene *scene, const SceneNode *placed, Edge *edge);

const SceneNode *tree_scene_nearest(const TreeScene *scene, Point point);

/* The node under a point, or HUF_NONE. */
uint32_t tree_scene_hit(const TreeScene *scene, Point point);

/* The next node on the same row, to the left (-1) or right (+1), or HUF_NONE. */
uint32_t tree_scene_neighbour(const TreeScene *scene, uint32_t node, int direction);
