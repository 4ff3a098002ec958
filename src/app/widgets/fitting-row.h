/* A fitting row sets its children from left to right, and leaves out the last ones if there is no
 * room for them. So a narrow window shows fewer figures, and cuts none short. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_FITTING_ROW (ramure_fitting_row_get_type())
G_DECLARE_FINAL_TYPE(RamureFittingRow, ramure_fitting_row, RAMURE, FITTING_ROW, GtkWidget)

/* The first `count` children are never left out. The very first then shrinks to make room. */
void ramure_fitting_row_require(RamureFittingRow *self, unsigned count);
