#include "app/model/display-options.h"

#include "draw/charts/histogram.h"

G_DEFINE_ENUM_TYPE(RamureWeightDisplay, ramure_weight_display,
                   G_DEFINE_ENUM_VALUE(WEIGHTS_AUTOMATIC, "automatic"),
                   G_DEFINE_ENUM_VALUE(WEIGHTS_COUNTS, "counts"),
                   G_DEFINE_ENUM_VALUE(WEIGHTS_PERCENT, "percent"))

G_DEFINE_ENUM_TYPE(RamureHistogramOrder, ramure_histogram_order,
                   G_DEFINE_ENUM_VALUE(ORDER_BY_FREQUENCY, "frequency"),
                   G_DEFINE_ENUM_VALUE(ORDER_BY_VALUE, "value"))
