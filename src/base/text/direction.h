/* Hebrew and Arabic are written from right to left. Placed in a sentence, such a text pulls the
 * numbers and punctuation around it into its own order, unless it is isolated: put between two
 * invisible marks, as Unicode's bidirectional algorithm provides. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define ISOLATE_START "\xE2\x81\xA8"      /* U+2068, first strong isolate */
#define ISOLATE_END "\xE2\x81\xA9"        /* U+2069, pop directional isolate */
#define LEFT_TO_RIGHT_MARK "\xE2\x80\x8E" /* U+200E */

/* Returns a copy of the user's text that can stand in a sentence. A text with nothing from right to
 * left gets no marks, so that it can still be searched for and copied as it is. */
char *isolate(const char *text);

/* Isolates a table's cell, unless it is a sentence in which the user's text is isolated already. */
char *isolate_cell(const char *text);

/* Pango gives a line the direction of its first letter, even an isolated one. This returns a copy
 * in which every line that could be misled starts with a left-to-right mark. */
char *start_left_to_right(const char *text);

/* Narrows a text to what lies between the invisible marks of direction at its two ends, which come
 * along when such a text is copied. A mark alone is left, since it may be a symbol. */
void trim_direction_marks(const char **text, size_t *size);
