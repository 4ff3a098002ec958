/* A label is the short text that stands for a symbol in a table or a drawing. It is always visible,
 * even if the symbol is not: a space is "␣", and a line feed is "LF". A few such symbols also have
 * a name, which explains the label in the user's language. */
#pragma once

#include "base/text/content.h"

#include <stdbool.h>

/* Returns a label such as "e", "é" or "LF", or two hexadecimal digits such as "E9" if the byte is
 * not a character in this kind of content. In binary data, none is. No two bytes share a label. */
char *byte_label(uint8_t byte, Content content);

/* Returns a name such as "space" or "line feed", or NULL if the byte has none. */
const char *byte_name(uint8_t byte, Content content);

/* A NUL makes a file binary. If all else in it is plain ASCII, as when a C program has written the
 * end of its string, this has it labelled as a text all the same. */
Content content_for_labels(Content content, const uint64_t counts[256]);

/* Takes the label of a byte or a block of binary data, and puts ASCII in it where there is some:
 * "45" gives "E", and "00·02" gives "NUL·02". */
char *hexadecimal_label_as_ascii(const char *label);

/* These two do the same for a Unicode character. A combining accent is labelled like "◌́", and an
 * invisible character by its number, like "U+200B". */
char *character_label(uint32_t character);
const char *character_name(uint32_t character);

/* Returns the label of a symbol that the user typed in a table, which may be a whole word. */
char *word_label(const char *text);

/* Finds the character that has a label such as "␣", "LF" or "U+200B". Returns false for any other
 * text, and for the rare control characters, whose labels may be words: "US", "CAN". */
bool character_of_label(const char *label, uint32_t *character);

#define BLOCK_DOT "·"

/* Joins the labels of the parts of a block: "e" and "s" give "es". If any label is longer than one
 * character, dots keep them apart, as in "CR·LF". */
char *block_label(const char *const *labels, size_t count);

/* These return the name itself, or for NULL the words "standard input" or "standard output". */
const char *name_or_standard_input(const char *name);
const char *name_or_standard_output(const char *name);

/* Returns “name” in the quotation marks of the user's language, made safe to print. */
char *quote_name(const char *name);
