/* A visible label for every symbol, and words for those that need some. */
#pragma once

#include "study/content.h"

/* "e", "é", "␣", "LF", or "E9" where the byte is no character. No two bytes share a label. */
char *byte_label(uint8_t byte, Content content);

/* "space" or "line feed", translated; NULL if the label says it all. */
const char *byte_name(uint8_t byte, Content content);
