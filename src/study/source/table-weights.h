/* From a typed table of weights to its symbols. */
#pragma once

#include "study/analysis/analysis.h"
#include "study/base/problem.h"

/* An analysis that is yet to be finished, or NULL with *problem set. */
Analysis *table_weights_read(const char *text, Problem **problem);
