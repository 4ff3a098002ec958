/* The chart of the slides that no page has a chart for: the counts, the codes, the nodes, a code
 * being tried, and the result. */
#pragma once

#include "app/charts/chart.h"
#include "app/model/lesson.h"

#define RAMURE_TYPE_LESSON_CHART (ramure_lesson_chart_get_type())
G_DECLARE_FINAL_TYPE(RamureLessonChart, ramure_lesson_chart, RAMURE, LESSON_CHART, RamureChart)

RamureChart *ramure_lesson_chart_new(Slide slide);
