/* How the drawings show weights. */
#pragma once

#include "study/analysis.h"

typedef enum {
    WEIGHTS_AUTOMATIC, /* counts while those are short, else percentages */
    WEIGHTS_COUNTS,
    WEIGHTS_PERCENT,
} WeightDisplay;

bool weights_are_percent(const Analysis *analysis, WeightDisplay display);

/* A weight as it stands in a node: no unit, few figures. */
char *format_node_weight(const Analysis *analysis, WeightDisplay display, uint64_t weight);
