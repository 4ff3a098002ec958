#include "draw/charts/axis.h"

#include <glib.h>
#include <math.h>

/* This absorbs rounding errors, so that 0.3 / 0.1 counts as 3. */
#define EPSILON 1e-9

/* Returns the smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
static double round_step(double least)
{
    double power = pow(10, floor(log10(least)));
    double digit = least / power - EPSILON;

    if (digit <= 2)
        return digit <= 1 ? power : 2 * power;
    return digit <= 5 ? 5 * power : 10 * power;
}

static int decimals_of(double step)
{
    return MAX(0, (int)-floor(log10(step) + EPSILON));
}

Axis axis_linear(double largest, double smallest_step, size_t steps)
{
    steps = CLAMP(steps, 1, AXIS_MAX_TICKS - 1);

    double step = round_step(fmax(largest / (double)steps, smallest_step));
    Axis axis = {.decimals = decimals_of(step)};

    /* The top reaches the next tick only if that wastes little of the height. */
    double next_tick = fmax(1, ceil(largest / step - EPSILON)) * step;
    axis.high = next_tick <= 1.2 * largest || largest < step ? next_tick : largest;
    for (size_t i = 0; (double)i * step <= axis.high * (1 + EPSILON); i++)
        axis.ticks[axis.tick_count++] = (double)i * step;
    return axis;
}

Axis axis_logarithmic(double smallest, double largest, size_t steps)
{
    Axis axis = {.is_logarithmic = true, .low = log10(smallest) - 0.4, .high = log10(largest)};

    /* Values within one decade would otherwise have no tick. */
    if (floor(axis.high + EPSILON) < axis.low)
        axis.low = floor(axis.high + EPSILON);

    double decades = axis.high - axis.low;
    int decades_per_step = MAX(1, (int)ceil(decades / (double)CLAMP(steps, 1, AXIS_MAX_TICKS - 1)));
    for (int power = (int)floor(axis.high + EPSILON); power >= axis.low - EPSILON;
         power -= decades_per_step)
        axis.ticks[axis.tick_count++] = pow(10, power);
    return axis;
}

double axis_position(const Axis *axis, double value)
{
    if (value <= 0)
        return 0;
    return ((axis->is_logarithmic ? log10(value) : value) - axis->low) / (axis->high - axis->low);
}

int axis_decimals(const Axis *axis, double tick)
{
    return axis->is_logarithmic ? decimals_of(tick) : axis->decimals;
}
