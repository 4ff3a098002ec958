/* These are the alphabets of a text that is cut into bytes or characters, alone or in blocks. */
#pragma once

#include "code/message/message.h"

extern const Alphabet byte_alphabet;
extern const Alphabet character_alphabet;

/* Returns the symbol that some bytes or characters make, with no weight yet. */
Symbol symbol_of_units(const Weights *weights, Content content, const uint32_t *values,
                       size_t count);
