/* Printing a drawing. */
#pragma once

#include "app/model/document.h"
#include "draw/slides/drawing.h"

/* `drawing` is of this document. */
void print_drawing(GtkWindow *parent, RamureDocument *document, Drawing drawing);
