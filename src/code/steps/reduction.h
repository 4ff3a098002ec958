/* The courses of information theory write Huffman's algorithm as a reduction table. Each column
 * lists the roots by decreasing probability. The next has the last of them replaced by their sum.
 */
#pragma once

#include "code/steps/steps.h"

#define MAX_REDUCED_SYMBOLS 64

typedef struct {
    uint32_t nodes[MAX_REDUCED_SYMBOLS + MAX_CHILDREN]; /* of the code's joins, from the top down */
    uint32_t count;
} ReductionColumn;

/* Returns why a code has no such table, or NULL if it has one. */
Problem *reduction_check(const Code *code);
bool has_reduction(const Code *code);

/* There is a column for the leaves, and one for each join. Their numbers are those of the steps. */
uint32_t reduction_column_count(const Code *code);
ReductionColumn reduction_column(const Code *code, uint32_t column);
char *reduction_title(const Code *code, uint32_t column);

/* Returns the node that the join of a column makes, or HUF_NONE for the first column. */
uint32_t reduction_new_node(const Code *code, uint32_t column);

/* Returns the code of a leaf of the first column, which is empty for an unused one. */
char *reduction_code(const Code *code, uint32_t leaf);

/* Says whether a node of a column is one of those that the next join takes. */
bool reduction_joins(const Code *code, uint32_t column, uint32_t node);

/* Says in words what a step does to the table. */
char *reduction_describe(const Code *code, uint32_t step);
