/* UTF-8 writes each Unicode character as one to four bytes. This module reads, writes and measures
 * it, in the same way whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_MAX 4 /* the most bytes that a character takes */

/* Reads the first character into *character, and returns its length in bytes. If the bytes do not
 * start with a valid character, it returns 0 and leaves *character as it was. */
size_t utf8_decode(const char *bytes, size_t size, uint32_t *character);

/* Writes the character and a NUL, and returns the character's length in bytes. */
size_t utf8_encode(uint32_t character, char bytes[UTF8_MAX + 1]);

/* Returns how many bytes, from the start, are valid UTF-8. */
size_t utf8_valid_length(const char *bytes, size_t size);

/* Returns the number of characters in a text, which must be valid. */
size_t utf8_count(const char *text);

/* Returns a copy of a valid text with at most this many characters. If the text is cut, the last of
 * them is an ellipsis. */
char *utf8_shorten(const char *text, size_t characters);

/* Returns a character's width in a terminal's columns: 0, 1 or 2, or -1 if it does not print. */
int character_width(uint32_t character);

/* Returns the columns that a valid text takes. A character that does not print counts as one. */
size_t utf8_width(const char *text);
size_t utf8_width_of_bytes(const char *bytes, size_t size);

/* Returns a copy of any string, such as a file's name, that is safe to show. Invalid bytes, and
 * characters that would control a terminal or reorder the line, become U+FFFD. */
char *utf8_printable(const char *bytes);
