/* Goes between a text and the symbols of a message. What makes a symbol depends on the source: a
 * byte, a character, a block of those, or a label of a table, which may be a whole word. */
#pragma once

#include "code/message/message.h"

#define MAX_MESSAGE_BYTES ((size_t)4 * 1024 * 1024)

/* A window or a drawing shows no more than this many symbols of a source's own text. */
#define MAX_SHOWN_SYMBOLS 1024

/* Encodes a typed text. Returns NULL with *problem set if a part of it has no code. */
Message *message_of_text(const Analysis *analysis, const char *text, Problem **problem);

/* Encodes the source's own text, as far as the analysis has kept it, and up to `max_symbols`. A
 * table has no text, and gives a typical message. */
__attribute__((returns_nonnull)) Message *message_of_source(const Analysis *analysis,
                                                            uint32_t max_symbols);

/* Returns the symbols of a message as the text that one would type for them, in UTF-8. It may hold
 * a NUL, hence its size. */
char *message_to_text(const Message *message, size_t *size);
