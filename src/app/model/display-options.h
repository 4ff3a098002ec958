/* The display options as GObject enums, which actions and settings know by their nicks. */
#pragma once

#include <glib-object.h>

GType ramure_weight_display_get_type(void);
GType ramure_histogram_order_get_type(void);
