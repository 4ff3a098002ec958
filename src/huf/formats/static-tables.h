/* The weights from which the static methods build their trees. They are part of the format, and
 * may never change. */
#pragma once

#include <stdint.h>

extern const uint64_t huf_french_weights[256];
extern const uint64_t huf_english_weights[256];
