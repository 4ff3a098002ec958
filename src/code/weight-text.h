/* Weights are kept as whole numbers over one denominator, so that they stay exact. This module
 * turns them back into the numbers that the user expects to see. */
#pragma once

#include "code/weights.h"

/* This is the user's choice of what the nodes of a tree show. */
typedef enum {
    WEIGHTS_AUTOMATIC, /* the weights if they are short, or else percentages */
    WEIGHTS_COUNTS,
    WEIGHTS_PERCENT,
} WeightDisplay;

/* Writes a weight exactly, in the notation of the source: "1,024", "0.25", "25%" or "1/3". Where
 * none is known, it writes nothing. */
char *format_weight(const Weights *weights, uint64_t weight);

/* Writes a weight for other programs to read: the same in every locale, and never as a fraction. */
char *format_plain_weight(const Weights *weights, uint64_t weight);

/* Returns the number that a weight stands for, which is weight / denominator. */
double weight_value(const Weights *weights, uint64_t weight);

/* Says whether the nodes show percentages of the total, under this choice of display. */
bool weights_are_percent(const Weights *weights, WeightDisplay display);

/* Writes what a node shows: its weight, or its percentage in a few figures and with no sign. */
char *format_node_weight(const Weights *weights, WeightDisplay display, uint64_t weight);
