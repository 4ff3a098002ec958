/* Where the bars and texts of a histogram stand. Lengths are at scale 1. */
#pragma once

#include "draw/canvas/typesetter.h"
#include "draw/charts/axis.h"
#include "study/analysis/weight-text.h"

typedef enum {
    ORDER_BY_FREQUENCY,
    ORDER_BY_VALUE,
} HistogramOrder;

typedef struct {
    HistogramOrder order;
    bool is_logarithmic;
    WeightDisplay weights;
} HistogramOptions;

typedef struct {
    const Symbol *symbol;
    double left; /* of its column */
    double right;
    double top;
    bool has_label;
} Bar;

typedef struct {
    char *text;
    TextStyle style;
    Point centre;
    bool is_upright; /* turned to read from bottom to top */
    bool is_faint;
} HistogramText;

typedef struct {
    const Analysis *analysis;
    Box plot;
    Axis axis;
    GArray *bars;  /* of Bar, left to right */
    GArray *texts; /* of Caption: every text */
} Histogram;

Histogram *histogram_new(const Analysis *analysis, HistogramOptions options, Typesetter *typesetter,
                         double width, double height);
void histogram_free(Histogram *histogram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Histogram, histogram_free)

/* The height at which a value of the axis stands. */
double histogram_y(const Histogram *histogram, double value);

/* The leaf of the bar whose column is under a point, or HUF_NONE. */
uint32_t histogram_hit(const Histogram *histogram, Point point);

/* The leaf that many bars further right or left, stopping at the ends. From a node that has no
 * bar, the first. */
uint32_t histogram_step(const Histogram *histogram, uint32_t node, int bars);
