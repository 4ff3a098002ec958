/* The chart of the finished tree. It turns the pointer and the keys into changes of a TreeViewport,
 * which does the folding, zooming and panning. */
#pragma once

#include "app/charts/chart.h"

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
