/* The last slide of a lesson sets the bits that the source takes with its code against those that
 * it takes at a fixed length. */
#pragma once

#include "draw/slides/slide-caption.h"

/* The size is at scale 1. */
void result_slide_paint(const Canvas *canvas, const Code *code, Point size);

SlideCaption result_slide_caption(const Code *code);
