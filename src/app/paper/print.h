/* Prints a drawing through the desktop's print dialog, and says why if that fails. */
#pragma once

#include "app/paper/kept-drawing.h"

/* Takes over the drawing. The steps are printed several to a page. */
void print_drawing(GtkWindow *parent, KeptDrawing *kept);
