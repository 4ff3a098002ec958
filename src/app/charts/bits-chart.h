/* The chart of a file's bits, in rows. As a slide, it shows the tree above the one row that is
 * being read. */
#pragma once

#include "app/charts/chart.h"

#define RAMURE_TYPE_BITS_CHART (ramure_bits_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureBitsChart, ramure_bits_chart, RAMURE, BITS_CHART, RamureChart)

/* Returns the vertical position of the rows, for a scrollbar. */
GtkAdjustment *ramure_bits_chart_get_scrolling(RamureBitsChart *self);
