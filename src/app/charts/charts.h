/* These are the classes of the charts, each of which has a file of its name. */
#pragma once

#include "app/charts/chart.h"
#include "app/model/lesson.h"

#define RAMURE_TYPE_HISTOGRAM_CHART (ramure_histogram_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureHistogramChart, ramure_histogram_chart, RAMURE, HISTOGRAM_CHART,
                     RamureChart)

#define RAMURE_TYPE_FOREST_CHART (ramure_forest_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE, FOREST_CHART, RamureChart)

#define RAMURE_TYPE_REDUCTION_CHART (ramure_reduction_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureReductionChart, ramure_reduction_chart, RAMURE, REDUCTION_CHART,
                     RamureChart)

#define RAMURE_TYPE_MESSAGE_CHART (ramure_message_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureMessageChart, ramure_message_chart, RAMURE, MESSAGE_CHART, RamureChart)

#define RAMURE_TYPE_COMPARISON_CHART (ramure_comparison_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureComparisonChart, ramure_comparison_chart, RAMURE, COMPARISON_CHART,
                     RamureChart)

#define RAMURE_TYPE_BITS_CHART (ramure_bits_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureBitsChart, ramure_bits_chart, RAMURE, BITS_CHART, RamureChart)

/* Returns the vertical position of the rows, for a scrollbar. */
GtkAdjustment *ramure_bits_chart_get_scrolling(RamureBitsChart *self);

#define RAMURE_TYPE_LESSON_CHART (ramure_lesson_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureLessonChart, ramure_lesson_chart, RAMURE, LESSON_CHART, RamureChart)
RamureChart *ramure_lesson_chart_new(Slide slide);

/* One press of + or - zooms by this factor. */
#define TREE_ZOOM_STEP 1.3

/* It emits "view-changed" after each change of zoom or fold, and "swap-wanted" when the user
 * asks to swap the branches of the selection. */
#define RAMURE_TYPE_TREE_CHART (ramure_tree_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureTreeChart, ramure_tree_chart, RAMURE, TREE_CHART, RamureChart)
void ramure_tree_chart_zoom(RamureTreeChart *self, double factor);

/* Goes back to the folded tree that fills the chart. */
void ramure_tree_chart_fit(RamureTreeChart *self);

/* Unfolds every branch, or folds the tree again. */
void ramure_tree_chart_show_all(RamureTreeChart *self, bool shows_all);

bool ramure_tree_chart_shows_all(RamureTreeChart *self);
