/* At its natural size, a drawing shows all of a tree, a table or a message, and the page is as
 * large as that takes. */
#pragma once

#include "code/weight-text.h"
#include "draw/charts/message-strip.h"
#include "draw/charts/table-paint.h"

/* PDF readers refuse a page with a side outside these limits, which are in points. */
#define SMALLEST_PAGE 3.0
#define LARGEST_PAGE 14400.0

/* Each returns the size of the page. If the canvas has a cairo context, it also paints the page. */
Point draw_whole_tree(const Canvas *canvas, const Analysis *analysis, WeightDisplay weights);
Point draw_whole_table(const Canvas *canvas, TableContent content);
Point draw_whole_message(const Canvas *canvas, StripContent content, const char *sentence);
