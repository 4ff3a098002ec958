/* Prints a drawing through the desktop's print dialog, and says why if that fails. */
#pragma once

#include "app/model/document.h"
#include "draw/slides/drawing.h"

/* The drawing points into the document, which is kept until the printing ends. */
void print_drawing(GtkWindow *parent, RamureDocument *document, Drawing drawing);
