/* The chart of the trees at one step of the construction, or as far as a student has joined them.
 * The nodes move smoothly from each step to the next. */
#pragma once

#include "app/charts/chart.h"

#define RAMURE_TYPE_FOREST_CHART (ramure_forest_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE, FOREST_CHART, RamureChart)
