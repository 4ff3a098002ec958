/* The symbols of a table are whatever its rows are called. If those are single characters, a
 * message is read one character at a time. If some are words, spaces and commas may stand between
 * them, and the longest label that fits is taken. A middle dot parts two labels in any table. */
#pragma once

#include "code/message/message.h"

extern const Alphabet row_alphabet;

/* This is the same, for a table whose weights are called probabilities. */
extern const Alphabet probability_alphabet;

/* This is that of a tree inside a file, whose rows are counts with labels such as "length 3". */
extern const Alphabet embedded_alphabet;

/* Says whether a label is one by which handouts write the space. */
bool names_space(const char *text);
