/* The trees at one moment of a construction. */
#pragma once

#include "study/analysis/analysis.h"

typedef struct {
    const Analysis *analysis; /* the leaves' symbols are its */
    huf_node *nodes;          /* their depths are not kept up */
    uint32_t node_count;
    uint32_t *roots; /* from left to right */
    uint32_t root_count;
    uint32_t newest;    /* the parent that the last join made, or HUF_NONE */
    uint32_t marked[2]; /* the nodes that the step is about, or HUF_NONE */
    uint32_t traced;    /* one whose path from the root it is about, or HUF_NONE */
} Forest;

/* With room for that many nodes, and no root yet. */
Forest *forest_begin(const Analysis *analysis, uint32_t node_count);

/* The first `node_count` nodes of a tree that was made by joins, with the roots in the order of
 * the analysis's rule. */
Forest *forest_new(const Analysis *analysis, const huf_tree *tree, uint32_t node_count);

/* The same for a tree that is still being made, with its roots by weight. */
Forest *forest_of_roots(const Analysis *analysis, const huf_tree *tree);

void forest_free(Forest *forest);

/* HUF_NONE for HUF_NONE. */
uint32_t forest_root_of(const Forest *forest, uint32_t node);

/* The root that many places to the right, stopping at the ends. From HUF_NONE, the first. */
uint32_t forest_next_root(const Forest *forest, uint32_t root, int places);

/* The symbols below a node, such as "c" or "{b c d}"; a long list is cut short. */
char *forest_name_node(const Analysis *analysis, const huf_node *nodes, uint32_t node);
