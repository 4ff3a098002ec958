/* The chart of a message being encoded or decoded, above the tree and the table of its code. It
 * follows the document's coding. */
#pragma once

#include "app/charts/chart.h"

#define RAMURE_TYPE_MESSAGE_CHART (ramure_message_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureMessageChart, ramure_message_chart, RAMURE, MESSAGE_CHART, RamureChart)
