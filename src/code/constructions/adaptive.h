/* This module shows the adaptive method (Vitter's algorithm) step by step, on a short text. At step
 * 0 the tree is only the escape: the leaf that stands for every byte not yet seen. Each byte then
 * takes two steps: an odd one sends its bits, and an even one updates the tree. */
#pragma once

#include "code/steps/forest.h"

#define MAX_ADAPTIVE_BYTES 200

/* Returns a new analysis of the source's first MAX_ADAPTIVE_BYTES bytes, for the functions below.
 * Its own tree only serves to count them, and is not the adaptive one. */
Analysis *adaptive_analysis(const Analysis *source);

/* These two do the work of steps_forest() and steps_describe() for such an analysis. */
Forest *adaptive_forest(const Analysis *analysis, uint32_t step);
char *adaptive_describe(const Analysis *analysis, uint32_t step);

/* Returns the bits that are sent for the byte at this position, as '0' and '1'. For a new byte, a
 * space separates the path to the escape from the byte's own 8 bits. */
char *adaptive_bits_sent(const Analysis *analysis, size_t position);
