/* How a window draws its documents, whatever they are: the properties "weights", "histogram-order"
 * and "logarithmic". An action and a setting of the same name stand for each. */
#pragma once

#include "draw/charts/histogram.h"

#include <glib-object.h>

#define RAMURE_TYPE_DISPLAY_OPTIONS (ramure_display_options_get_type())
G_DECLARE_FINAL_TYPE(RamureDisplayOptions, ramure_display_options, RAMURE, DISPLAY_OPTIONS, GObject)

/* The names of the three properties. The list ends with NULL. */
extern const char *const display_option_names[];

HistogramOptions ramure_display_options_get_values(RamureDisplayOptions *self);
