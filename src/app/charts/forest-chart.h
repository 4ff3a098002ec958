/* The chart of the trees at one step of the construction, or as far as a student has joined them.
 * The nodes move smoothly from each step to the next. */
#pragma once

#include "app/charts/chart.h"
#include "study/steps/practice.h"

/* It emits "picked" after the student has picked a root. */
#define RAMURE_TYPE_FOREST_CHART (ramure_forest_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE, FOREST_CHART, RamureChart)

/* Shows a student's joins, with the keyboard's cursor on a root unless that is HUF_NONE. Call it
 * again after each change. With a NULL practice, the chart goes back to the document's step. */
void ramure_forest_chart_show_practice(RamureForestChart *self, Practice *practice,
                                       uint32_t cursor);
