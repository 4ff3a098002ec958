/* The forest at the document's step, or that of a student's practice. The nodes glide. */
#pragma once

#include "app/charts/chart.h"
#include "study/steps/practice.h"

/* Emits "picked" after the student has picked a root. */
#define RAMURE_TYPE_FOREST_CHART (ramure_forest_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE, FOREST_CHART, RamureChart)

/* Shows a practice, with the keyboard's cursor on a root if that is not HUF_NONE. Call it again
 * after each change. NULL goes back to the document's step. */
void ramure_forest_chart_show_practice(RamureForestChart *self, Practice *practice,
                                       uint32_t cursor);
