/* A text of words is cut at white space, which is not coded. That serves for the values of a matrix
 * of pixels too. The text of a block has one space between its words. */
#pragma once

#include "code/message/message.h"

extern const Alphabet word_alphabet;

bool is_white_space(uint32_t character);

/* Returns the symbol of a word or a block, with no weight yet. */
Symbol symbol_of_words(const char *text);

/* This is the order of the symbols, as strcmp() gives one. Whole numbers come first, by value. */
int compare_words(const char *first, const char *second);
