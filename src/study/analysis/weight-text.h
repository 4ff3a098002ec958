/* How weights are shown. */
#pragma once

#include "study/analysis/analysis.h"

typedef enum {
    WEIGHTS_AUTOMATIC, /* as they are while they are short, else percentages */
    WEIGHTS_COUNTS,
    WEIGHTS_PERCENT,
} WeightDisplay;

/* Exact, and in the notation of the source: 1,024 or 0.25 or 25% or 1/3. */
char *format_weight(const Analysis *analysis, uint64_t weight);

/* The same for programs: in no locale, and never a fraction. */
char *format_plain_weight(const Analysis *analysis, uint64_t weight);

/* The number that the weight stands for. */
double weight_value(const Analysis *analysis, uint64_t weight);

bool weights_are_percent(const Analysis *analysis, WeightDisplay display);

/* A weight as it stands in a node: no unit, few figures. */
char *format_node_weight(const Analysis *analysis, WeightDisplay display, uint64_t weight);
