/* Writes out a message that was encoded or decoded, as `huf codes --show message` prints it. */
#pragma once

#include "base/text/text-table.h"
#include "code/message/message.h"

/* Prints a row for each symbol, with its code and the running totals. Text adds the whole message
 * and its bits. The format must not be JSON or DOT. */
void message_print(const Message *message, Format form, FILE *out);

/* Prints further members of a JSON object. */
void message_print_json_members(const Message *message, bool was_decoded, FILE *out);
