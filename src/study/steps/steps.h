/* Huffman's algorithm, step by step. Step 0 is the sorted leaves, each next one is a join, and the
 * last reads off the codes. */
#pragma once

#include "study/steps/forest.h"

typedef enum {
    NODE_INDEX,
    NODE_SYMBOL,
    NODE_WEIGHT,
    NODE_PARENT,
    NODE_LEFT,
    NODE_RIGHT,
    NODE_COLUMNS,
} NodeColumn;

uint32_t steps_last(const Analysis *analysis);

/* How many nodes exist after a step. */
uint32_t steps_node_count(const Analysis *analysis, uint32_t step);

/* At the last step this is the tree that the analysis shows, even if the joins made another. */
Forest *steps_forest(const Analysis *analysis, uint32_t step);

/* The last step takes several lines. */
char *steps_describe(const Analysis *analysis, uint32_t step);

/* The codes of a tree of these symbols, and on a second line the sum of their mean length. */
char *steps_read_codes(const Analysis *analysis, const huf_tree *tree);

const char *node_column_title(NodeColumn column);

/* A cell of the node table, while `node_count` nodes exist. */
char *node_cell(const Analysis *analysis, const huf_tree *tree, uint32_t node_count, uint32_t node,
                NodeColumn column);
