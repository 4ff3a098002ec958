/* What an empty window offers. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_START_PAGE (ramure_start_page_get_type())
G_DECLARE_FINAL_TYPE(RamureStartPage, ramure_start_page, RAMURE, START_PAGE, GtkBox)
