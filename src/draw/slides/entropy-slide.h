/* The entropy slide sets the entropy beside the mean length, each with its working and a bar. */
#pragma once

#include "draw/slides/slide-caption.h"

/* The size is at scale 1. */
void entropy_slide_paint(const Canvas *canvas, const Code *code, Point size);

SlideCaption entropy_slide_caption(const Code *code);
