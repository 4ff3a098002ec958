/* The trees at one moment of a construction. */
#pragma once

#include "study/analysis.h"

typedef struct {
    const Analysis *analysis; /* the leaves' symbols are its */
    huf_node *nodes;          /* their depths are not kept up */
    uint32_t node_count;
    uint32_t *roots; /* from left to right */
    uint32_t root_count;
    uint32_t newest; /* the parent that the last join made, or HUF_NONE */
} Forest;

/* The first `node_count` nodes of a tree that was made by joins, with the roots in the order of
 * the analysis's rule. */
Forest *forest_new(const Analysis *analysis, const huf_tree *tree, uint32_t node_count);
void forest_free(Forest *forest);

/* The symbols below a node, such as "c" or "{b c d}"; a long list is cut short. */
char *forest_name_node(const Analysis *analysis, const huf_node *nodes, uint32_t node);
