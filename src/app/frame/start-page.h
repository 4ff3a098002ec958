/* What a window shows before anything is open: the ways to give it a source, the examples, and the
 * recent files. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_START_PAGE (ramure_start_page_get_type())
G_DECLARE_FINAL_TYPE(RamureStartPage, ramure_start_page, RAMURE, START_PAGE, GtkBox)
