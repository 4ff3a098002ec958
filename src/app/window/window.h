/* A window on one document. */
#pragma once

#include "study/source/source.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_WINDOW (ramure_window_get_type())
G_DECLARE_FINAL_TYPE(RamureWindow, ramure_window, RAMURE, WINDOW, GtkApplicationWindow)

RamureWindow *ramure_window_new(GtkApplication *application);

/* A name that ends in .HUF is read as a compressed file. */
void ramure_window_open(RamureWindow *self, GFile *file);

/* `file` takes the place of the source's path, and is NULL for a text or a typed table. */
void ramure_window_open_source(RamureWindow *self, const Source *source, GFile *file);
void ramure_window_present_when_loaded(RamureWindow *self);

/* With the usual unit, and the rule that the user chose last. */
Source source_by_default(SourceKind kind);
