/* The forest at the document's step. From one step to the next, the nodes glide. */
#pragma once

#include "app/chart.h"

#define RAMURE_TYPE_FOREST_CHART (ramure_forest_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE, FOREST_CHART, RamureChart)
