/* Works out where the bars and the texts of a histogram go, and paints nothing. Each symbol has a
 * column, in which its bar stands. Lengths are at scale 1. */
#pragma once

#include "code/code.h"
#include "code/weight-text.h"
#include "draw/canvas/typesetter.h"
#include "draw/charts/axis.h"

typedef enum {
    ORDER_BY_FREQUENCY,
    ORDER_BY_VALUE,
} HistogramOrder;

typedef struct {
    HistogramOrder order;
    bool is_logarithmic;
    WeightDisplay weights;
} HistogramOptions;

/* Columns far narrower than a pixel share one bar, which is that of the heaviest of them. */
typedef struct {
    const Symbol *symbol;
    uint32_t first_place; /* the first of its columns; see histogram.c */
    double left;          /* of its column */
    double right;
    double top;
    bool has_label;
} Bar;

typedef struct {
    char *text;
    TextStyle style;
    Point centre;
    bool is_vertical; /* turned to read from bottom to top */
    bool is_faint;
} HistogramText;

typedef struct {
    const Code *code;
    HistogramOrder order;
    bool in_percent;
    Box plot; /* the area of the bars, without the texts around it */
    Axis axis;
    GArray *bars;  /* of Bar, left to right */
    GArray *texts; /* of HistogramText: the labels, ticks and titles */
} Histogram;

/* Lays out a histogram of this size.  */
Histogram *histogram_new(const Code *code, HistogramOptions options, Typesetter *typesetter,
                         double width, double height);
void histogram_free(Histogram *histogram);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Histogram, histogram_free)

/* Returns the y coordinate of a value of the axis. */
double histogram_y(const Histogram *histogram, double value);

/* Gives the bar of a leaf, even one that shares its bar with heavier ones. Returns false for any
 * other node. */
bool histogram_find_bar(const Histogram *histogram, uint32_t node, Bar *bar);

/* Returns the leaf of the bar whose column is under a point, or HUF_NONE. */
uint32_t histogram_hit(const Histogram *histogram, Point point);

/* Returns the leaf that is `bars` bars to the right of a node, or to its left if that is negative,
 * stopping at the ends. From a node that has no bar it returns the first leaf, or the last if
 * `bars` is over 1. The histogram must have a bar. */
uint32_t histogram_step(const Histogram *histogram, uint32_t node, int bars);
