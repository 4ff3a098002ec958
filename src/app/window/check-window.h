/* The window that does what `huf check` does. It lists .HUF files with a verdict for each, against
 * their original if one is given. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_CHECK_WINDOW (ramure_check_window_get_type())
G_DECLARE_FINAL_TYPE(RamureCheckWindow, ramure_check_window, RAMURE, CHECK_WINDOW, GtkWindow)

/* A .HUF file is the first to be checked. Any other file, or a text, becomes the original. Both may
 * be NULL. */
void ramure_check_window_open(GtkWindow *parent, GFile *file, const char *text);
