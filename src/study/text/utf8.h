/* UTF-8, independent of the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_MAX 4

/* Returns the length of the first character, or 0 if the bytes do not start with a valid one. */
size_t utf8_decode(const char *bytes, size_t size, uint32_t *character);

/* Writes the character and a NUL, and returns the character's length. */
size_t utf8_encode(uint32_t character, char bytes[UTF8_MAX + 1]);

/* The length of the longest start that is valid. */
size_t utf8_valid_length(const char *bytes, size_t size);

/* The number of characters in valid text. */
size_t utf8_count(const char *text);

/* At most that many characters of it; a longer text ends in an ellipsis. */
char *utf8_shorten(const char *text, size_t characters);

/* The columns that a character takes on a terminal: 0, 1 or 2, or -1 if it does not print. */
int character_width(uint32_t character);

/* The columns that valid text takes. */
size_t utf8_width(const char *text);

/* Any bytes, such as a file's name, made safe to show: what is not UTF-8, and what would command
 * a terminal or reorder the line, becomes U+FFFD. */
char *utf8_printable(const char *bytes);
