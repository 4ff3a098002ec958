/* A cell that is as tall as its text needs at the width that it is given, and is never measured at
 * another. The rows of GTK 4.22 do not ask for that, and would cut a long code short. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_WRAPPING_CELL (ramure_wrapping_cell_get_type())
G_DECLARE_FINAL_TYPE(RamureWrappingCell, ramure_wrapping_cell, RAMURE, WRAPPING_CELL, GtkWidget)

/* `content` becomes its only child. */
GtkWidget *ramure_wrapping_cell_new(GtkWidget *content);
