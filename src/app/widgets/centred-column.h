/* A centred column gives its one child its natural width, in the middle, and the height that it
 * needs at that width. GTK 4.22 warns if its own alignment does that to texts that wrap. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_CENTRED_COLUMN (ramure_centred_column_get_type())
G_DECLARE_FINAL_TYPE(RamureCentredColumn, ramure_centred_column, RAMURE, CENTRED_COLUMN, GtkWidget)
