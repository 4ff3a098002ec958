/* A visible label for every symbol, and words for those that need some. */
#pragma once

#include "study/text/content.h"

/* "e", "é", "␣", "LF", or "E9" where the byte is no character. No two bytes share a label. */
char *byte_label(uint8_t byte, Content content);

/* "space" or "line feed", translated; NULL if the label says it all. */
const char *byte_name(uint8_t byte, Content content);

/* The same for a character: "◌́" for a combining one, "U+200B" for an invisible one. */
char *character_label(uint32_t character);
const char *character_name(uint32_t character);

/* For a symbol that the user typed, which may be a word. */
char *word_label(const char *text);

/* "es" from "e" and "s", but "CR·LF". */
char *block_label(const char *const *labels, size_t count);

/* Returns “name” in the quotation marks of the user's language, made safe to print. */
char *quote_name(const char *name);
