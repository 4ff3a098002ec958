/* A cell that is as tall as its text needs at the width that it is given, and is never measured at
 * another. GTK would otherwise wrap a label at dozens of widths, to find the least that suits a
 * height, and the rows of 4.22 would cut a long code short. It takes one child. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_WRAPPING_CELL (ramure_wrapping_cell_get_type())
G_DECLARE_FINAL_TYPE(RamureWrappingCell, ramure_wrapping_cell, RAMURE, WRAPPING_CELL, GtkWidget)
