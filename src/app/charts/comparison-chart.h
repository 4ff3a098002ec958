/* The chart of the Compare page: the size by each method, and the bits per symbol for each size of
 * block. Showing it starts the comparison. */
#pragma once

#include "app/charts/chart.h"

#define RAMURE_TYPE_COMPARISON_CHART (ramure_comparison_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureComparisonChart, ramure_comparison_chart, RAMURE, COMPARISON_CHART,
                     RamureChart)
