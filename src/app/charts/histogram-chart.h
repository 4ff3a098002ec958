/* The chart of the histogram, with a bar for each symbol. A click on a bar selects its symbol. */
#pragma once

#include "app/charts/chart.h"
#include "draw/charts/histogram.h"

#define RAMURE_TYPE_HISTOGRAM_CHART (ramure_histogram_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureHistogramChart, ramure_histogram_chart, RAMURE, HISTOGRAM_CHART,
                     RamureChart)
