/* This module makes blocks from a table of weights. The symbols are taken to be drawn
 * independently, so the probability of a block is the product of those of its symbols. */
#pragma once

#include "code/weights.h"

/* Returns new weights with a symbol for every sequence of `block` rows whose weight is not 0, or
 * NULL if there would be too many or the work is cancelled. */
Weights *weights_in_blocks(const Weights *table, unsigned block, const huf_options *options);
