/* The node table lists each node of a tree with its parent and its children. This module gives the
 * titles and cells of its columns. */
#pragma once

#include "code/code.h"

typedef enum {
    NODE_INDEX,
    NODE_SYMBOL,
    NODE_WEIGHT,
    NODE_PARENT,
    NODE_LEFT,
    NODE_RIGHT,
    NODE_CHILDREN, /* takes the place of those two where there are more */
    NODE_COLUMNS,
} NodeColumn;

/* Returns the translated title, or NULL for a column that this code does not have. */
const char *node_column_title(const Code *code, NodeColumn column);

/* Returns a cell of the node table as it is when only the first `node_count` nodes exist. So a
 * parent that is not made yet is left blank. */
char *node_cell(const Code *code, const Tree *tree, uint32_t node_count, uint32_t node,
                NodeColumn column);
