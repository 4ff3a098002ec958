/* A worksheet is an A4 page for a student to fill in: the counts, the tree, the codes, a word to
 * encode and bits to decode. Its page of answers is the same page, filled in. */
#pragma once

#include "code/message/message.h"
#include "draw/canvas/canvas.h"

/* These are in points. */
#define A4_WIDTH 595.0
#define A4_HEIGHT 842.0
#define A4_MARGIN 40.0

#define MAX_WORKSHEET_SYMBOLS 32

/* `exercise` is the number of the exercise that the analysis is of, or 0 for any other source.
 * `chosen` has the message to encode and the one to decode, each of which is made up if it is NULL.
 */
void worksheet_paint(const Canvas *canvas, const Analysis *analysis, uint32_t exercise,
                     const Message *const chosen[2], bool has_answers);
