/* This module shows Huffman's algorithm step by step. Step 0 has the sorted leaves, each later step
 * makes one join, and the last step reads off the codes. It also gives the cells of the node table,
 * which lists each node with its parent and its children. */
#pragma once

#include "code/steps/forest.h"

typedef enum {
    NODE_INDEX,
    NODE_SYMBOL,
    NODE_WEIGHT,
    NODE_PARENT,
    NODE_LEFT,
    NODE_RIGHT,
    NODE_COLUMNS,
} NodeColumn;

/* Returns the number of the last step. */
uint32_t steps_last(const Analysis *analysis);

/* Returns how many nodes exist after a step. The analysis must not be adaptive. */
uint32_t steps_node_count(const Analysis *analysis, uint32_t step);

/* Returns the forest after a step, for the caller to free. At the last step this is the tree that
 * the analysis shows, even if the joins made another. */
Forest *steps_forest(const Analysis *analysis, uint32_t step);

/* Says in words what a step does. The text of the last step has several lines. */
char *steps_describe(const Analysis *analysis, uint32_t step);

/* Returns two lines about any finished tree of these symbols: their codes, then the calculation of
 * the mean length. */
char *steps_read_codes(const Analysis *analysis, const huf_tree *tree);

const char *node_column_title(NodeColumn column);

/* Returns a cell of the node table as it is when only the first `node_count` nodes exist. So a
 * parent that is not made yet is left blank. */
char *node_cell(const Analysis *analysis, const huf_tree *tree, uint32_t node_count, uint32_t node,
                NodeColumn column);
