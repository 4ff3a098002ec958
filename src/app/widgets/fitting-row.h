/* A fitting row sets its children from left to right, and leaves out the last ones if there is no
 * room for them. So a narrow window shows fewer labels, and cuts none short. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_FITTING_ROW (ramure_fitting_row_get_type())
G_DECLARE_FINAL_TYPE(RamureFittingRow, ramure_fitting_row, RAMURE, FITTING_ROW, GtkWidget)
