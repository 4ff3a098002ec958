/* Says in words how a message is encoded, a symbol at each step, and decoded, a bit at each step.
 * Step 0 is before the first of either. */
#pragma once

#include "code/message/message.h"

char *describe_encoding(const Message *message, uint32_t step);

/* `sent` is the same message before any of its bits was flipped, or NULL if none was. */
char *describe_decoding(const Message *message, const Message *sent, uint32_t step);

/* Says which bits stand for no symbol or have two readings. Returns NULL if none do. */
char *describe_stray_bits(const Message *message);
