/* The adaptive method at work on a short text. After the lone escape leaf, each byte has two steps:
 * its bits are sent, then the tree changes. The functions of steps.h lead here for such an
 * analysis. */
#pragma once

#include "study/steps/forest.h"

#define MAX_ADAPTIVE_BYTES 200

/* Of the source's first bytes. Its own tree is only there for their counts. */
Analysis *adaptive_analysis(const Analysis *source);

Forest *adaptive_forest(const Analysis *analysis, uint32_t step);
char *adaptive_describe(const Analysis *analysis, uint32_t step);

/* What is sent for the byte at this place. A new one has two parts, with a space between. */
char *adaptive_bits_sent(const Analysis *analysis, size_t place);
