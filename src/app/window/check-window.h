/* huf check, in a window: .HUF files, an original if there is one, and a verdict for each. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_CHECK_WINDOW (ramure_check_window_get_type())
G_DECLARE_FINAL_TYPE(RamureCheckWindow, ramure_check_window, RAMURE, CHECK_WINDOW, GtkWindow)

/* Either may be NULL. A .HUF is the first to be checked; another file, or a text, is the original.
 */
void ramure_check_window_open(GtkWindow *parent, GFile *file, const char *text);
