/* A window on one document. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_WINDOW (ramure_window_get_type())
G_DECLARE_FINAL_TYPE(RamureWindow, ramure_window, RAMURE, WINDOW, GtkApplicationWindow)

RamureWindow *ramure_window_new(GtkApplication *application);

/* A name that ends in .HUF is read as a compressed file. */
void ramure_window_open(RamureWindow *self, GFile *file);
