/* A scene says where each visible node and edge of a layout is, in pixels. Painting and finding the
 * node under the pointer both read it, so they cannot disagree. */
#pragma once

#include "draw/trees/tree-layout.h"

/* A small tree is enlarged to fill its frame, up to this many times the smallest scale. */
#define MAX_ENLARGEMENT 2.4

/* A tree that is spread out further than this looks thin. */
#define MAX_STRETCH_X 2.2
#define MAX_STRETCH_Y 1.45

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

/* A gap stands for the roots of a forest that do not fit in the frame. */
typedef struct {
    Point centre;
    uint32_t left_out;
} Gap;

#define MAX_GAPS 2

typedef struct {
    const Diagram *diagram;
    SceneNode *placed; /* parents before children, and left to right within a row */
    uint32_t placed_count;
    GHashTable *by_node; /* from a node that shows to its SceneNode */
    Gap gaps[MAX_GAPS];
    uint32_t gap_count;
    double scale;
    Box bounds;
} TreeScene;

typedef struct {
    Point from;
    Point to;    /* if this is above a pill, the edge goes on down to it */
    Point label; /* the centre of the digit */
    unsigned digit;
    double opacity;
} Edge;

/* Places the layout of one tree at this scale, from (0, 0). If it is smaller than width × height,
 * the nodes spread out. The scene does not keep the layout, but the diagram must outlive it. */
TreeScene *tree_scene_new(const TreeLayout *layout, double scale, double width, double height);

/* Places the root of each slot at its centre. Stretching moves the nodes of a tree apart and keeps
 * their size, so it can make no overlap. */
TreeScene *tree_scene_of_slots(const TreeLayout *layout, const Point *centres, double scale,
                               Point stretch);

/* Returns a new scene for one moment, from 0 to 1, of the animation between two scenes that number
 * their nodes alike. A node that `from` hides grows out of its nearest ancestor there; one that it
 * lacks fades in. */
TreeScene *tree_scene_blend(const TreeScene *from, const TreeScene *to, double progress);

/* Returns a scene of the path from the root to a node, in one row from (0, 0) at scale 1. If it is
 * wider than `width`, a gap stands for its start. */
TreeScene *tree_scene_of_path(const Diagram *diagram, uint32_t node, double width);

void tree_scene_free(TreeScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TreeScene, tree_scene_free)

void tree_scene_move(TreeScene *scene, double dx, double dy);

/* Returns NULL if the node is hidden or is HUF_NONE. */
const SceneNode *tree_scene_find(const TreeScene *scene, uint32_t node);

/* Returns the node itself if it shows, or else the triangle that holds it. Returns NULL if there is
 * neither. */
const SceneNode *tree_scene_find_visible_ancestor(const TreeScene *scene, uint32_t node);

/* Returns the box that a node covers, with its texts. */
Box tree_scene_box(const TreeScene *scene, const SceneNode *placed);

/* Gives the edge from a node's parent to the node. Returns false for a root. */
bool tree_scene_edge(const TreeScene *scene, const SceneNode *placed, Edge *edge);

/* Returns the node whose centre is nearest to a point. It never returns NULL. */
const SceneNode *tree_scene_nearest(const TreeScene *scene, Point point);

/* Returns the node under a point, or HUF_NONE. */
uint32_t tree_scene_hit(const TreeScene *scene, Point point);

/* Returns the next visible node on the same row, to the left (-1) or the right (+1), or
 * HUF_NONE. */
uint32_t tree_scene_neighbour(const TreeScene *scene, uint32_t node, int direction);
