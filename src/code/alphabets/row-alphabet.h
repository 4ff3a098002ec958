/* The symbols of a table are whatever its rows are called. If those are single characters, a
 * message is read one character at a time. If some are words, spaces and commas may stand between
 * them, and the longest label that fits is taken. A middle dot parts two labels in any table. */
#pragma once

#include "code/message/message.h"

#include <stdio.h>

/* These do the work of message_of_text() and message_to_text() for a table. */
Message *table_message_encode(const Analysis *analysis, const char *text, Problem **problem);
void table_message_print(const Message *message, FILE *out);
