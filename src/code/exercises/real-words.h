/* A pupil who decodes a real word knows that the answer is right. This module finds common words of
 * the user's language that a code can spell. */
#pragma once

#include "code/message/message.h"

/* Sets each message to a different word, which the seed chooses among the longest. One for which
 * there is no word is left as it is. */
void choose_real_words(const Code *code, uint64_t seed, Message **first, Message **second);
