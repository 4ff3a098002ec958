/* This module makes blocks from a table of weights. The symbols are taken to be drawn
 * independently, so the probability of a block is the product of those of its symbols. */
#pragma once

#include "study/analysis/analysis.h"

/* Returns a new analysis with a symbol for every sequence of `block` rows whose weight is not 0, or
 * NULL if there would be too many or the work is cancelled. `table` need not be finished, and the
 * result is not. */
Analysis *table_blocks_new(const Analysis *table, unsigned block, const huf_options *options);
