/* This module turns a typed table of weights into the symbols of an analysis. It puts the weights
 * over a common denominator, so that they are whole numbers and stay exact. */
#pragma once

#include "sources/tables/table-reader.h"
#include "study/analysis/analysis.h"

/* Returns a new analysis, which still needs analysis_finish(), or NULL with *problem set. */
Analysis *table_weights_read(const TypedTable *typed, const huf_options *options,
                             Problem **problem);
