/* A vertical axis with round graduations. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define AXIS_MAX_TICKS 12

typedef struct {
    bool is_logarithmic;
    double low; /* on a logarithmic axis, both are powers of ten */
    double high;
    double ticks[AXIS_MAX_TICKS];
    size_t tick_count;
    int decimals; /* that a linear axis's ticks need */
} Axis;

/* From 0 to `largest` or just above, in at most `steps` steps of `smallest_step` or more. */
Axis axis_linear(double largest, double smallest_step, size_t steps);

/* Both values must be positive. The smallest still gets a bar. */
Axis axis_logarithmic(double smallest, double largest, size_t steps);

/* From 0 at the bottom to 1 at the top. */
double axis_position(const Axis *axis, double value);

/* The decimals with which to print a tick. */
int axis_decimals(const Axis *axis, double tick);
