/* Chooses the range of a chart's vertical axis, and its ticks: the round values that are marked on
 * it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define AXIS_MAX_TICKS 12

typedef struct {
    bool is_logarithmic;
    double low; /* on a logarithmic axis, `low` and `high` are logarithms to base 10 */
    double high;
    double ticks[AXIS_MAX_TICKS];
    size_t tick_count;
    int decimals; /* how many the ticks of a linear axis need */
} Axis;

/* Returns an axis from 0 to `largest` or just above. It has at most `steps` steps, each of
 * `smallest_step` or more. */
Axis axis_linear(double largest, double smallest_step, size_t steps);

/* Returns an axis whose ticks are powers of ten. Both values must be positive. The axis starts
 * below the smallest, so that its bar still shows. */
Axis axis_logarithmic(double smallest, double largest, size_t steps);

/* Returns where a value lies on the axis, from 0 at the bottom to 1 at the top. */
double axis_position(const Axis *axis, double value);

/* Returns the number of decimals with which to print a tick. */
int axis_decimals(const Axis *axis, double tick);
