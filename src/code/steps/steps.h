/* This module shows a construction step by step. For most, step 0 has the sorted leaves, each later
 * step makes one join, and the last step reads off the codes. */
#pragma once

#include "code/steps/forest.h"

/* These do the work of the three functions below, for one kind of construction. */
typedef struct Steps {
    uint32_t (*last)(const Code *code);
    Forest *(*forest)(const Code *code, uint32_t step);
    char *(*describe)(const Code *code, uint32_t step);
} Steps;

/* These are the steps of Huffman's algorithm, those of a tree that may not be its work, and those
 * of cuts.h. */
extern const Steps huffman_steps;
extern const Steps given_steps;
extern const Steps cutting_steps;

/* Returns the number of the last step. */
uint32_t steps_last(const Code *code);

/* Returns the forest after a step. At the last step this is the tree that
 * the code shows, even if the joins made another. */
Forest *steps_forest(const Code *code, uint32_t step);

/* Says in words what a step does. The text of the last step has several lines. */
char *steps_describe(const Code *code, uint32_t step);

/* Returns how many nodes exist after a step, for a code that has joins. */
uint32_t steps_node_count(const Code *code, uint32_t step);

/* Says whether a node of those joins is to be seen after a step. */
bool steps_show_node(const Code *code, uint32_t step, uint32_t node);

/* ---- For the kinds of steps ---- */

/* These give the number and the text of the last step, where each inner node takes one before. */
uint32_t steps_last_of_tree(const Code *code);
char *steps_describe_codes(const Code *code);

/* Returns two lines about any finished tree of these symbols: their codes, then the calculation of
 * the mean length. */
char *steps_read_codes(const Code *code, const Tree *tree);
