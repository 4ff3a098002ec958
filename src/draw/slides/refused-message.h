/* A typed message that cannot be coded stays on its slide, with what is at fault marked. */
#pragma once

#include "base/problem.h"
#include "code/code.h"
#include "draw/canvas/canvas.h"

/* Returns a centred paragraph of this width, at scale 1. Of a long message, it has the part that
 * holds the first fault. */
PangoLayout *refused_message_new(const Code *code, const char *typed, const Problem *problem,
                                 Typesetter *typesetter, double width);

/* Gives the marks their colours, and paints the paragraph. */
void refused_message_paint(const Canvas *canvas, PangoLayout *layout, Point corner, double scale);
