/* A share bar is cut into a few parts, each as wide as its share of the whole. */
#pragma once

#include "draw/canvas/canvas.h"

#define SHARE_BAR_PARTS 5

/* Any part that is not empty is at least a sliver wide, so that it can be seen. The last
 * part is hollow, since it stands for what is not known. */
void share_bar_paint(const Canvas *canvas, const uint64_t amounts[SHARE_BAR_PARTS], Box box);
