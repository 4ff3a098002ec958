/* This module turns a typed table of weights into symbols. It puts the weights
 * over a common denominator, so that they are whole numbers and stay exact. */
#pragma once

#include "code/weights.h"
#include "sources/tables/table-reader.h"

/* Both are NULL unless there is a doubt about which column holds the weights. */
typedef struct {
    char *candidates; /* those that could, a line each */
    char *taken;
} WeightColumns;

/* Returns NULL with *problem set after an error. If `columns` is not NULL, it receives strings to
 * free. */
Weights *table_weights_read(const TypedTable *typed, const huf_options *options,
                            WeightColumns *columns, Problem **problem);
