/* The columns of the code table, as GTK sees them. */
#pragma once

#include <gtk/gtk.h>

/* Adds them to a view of RamureSymbolRow, and sorts it by count. */
void code_columns_add(GtkColumnView *view);
