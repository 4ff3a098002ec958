/* The tree on screen: it turns the pointer and the keys into changes of a TreeViewport. */
#pragma once

#include "app/charts/chart.h"

#define TREE_ZOOM_STEP 1.3

/* Emits "view-changed" after each change of zoom or fold. */
#define RAMURE_TYPE_TREE_CHART (ramure_tree_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureTreeChart, ramure_tree_chart, RAMURE, TREE_CHART, RamureChart)

void ramure_tree_chart_zoom(RamureTreeChart *self, double factor);
void ramure_tree_chart_fit(RamureTreeChart *self);
void ramure_tree_chart_show_all(RamureTreeChart *self, bool shows_all);

bool ramure_tree_chart_shows_all(RamureTreeChart *self);
