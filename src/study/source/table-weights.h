/* From a typed table of weights to its symbols. */
#pragma once

#include "study/analysis/analysis.h"

/* An analysis that is yet to be finished, or NULL and a sentence in *problem. */
Analysis *table_weights_read(const char *text, char **problem);
