/* Blocks of a table's symbols, drawn independently: the product distribution. */
#pragma once

#include "study/analysis/analysis.h"

/* Both analyses are yet to be finished. NULL if there would be too many symbols. */
Analysis *table_blocks_new(const Analysis *table, unsigned block);
