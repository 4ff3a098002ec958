/* Presentation mode: one drawing on the whole screen, driven by a clicker or the keyboard. */
#pragma once

#include "app/model/document.h"
#include "draw/slides/drawing.h"

#define RAMURE_TYPE_PRESENTATION (ramure_presentation_get_type())
G_DECLARE_FINAL_TYPE(RamurePresentation, ramure_presentation, RAMURE, PRESENTATION, GtkWindow)

/* It shares the document's selection and step, and closes with its parent. */
GtkWindow *ramure_presentation_new(GtkWindow *parent, RamureDocument *document, View view);
