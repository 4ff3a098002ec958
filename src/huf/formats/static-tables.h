/* The static methods store no tree, and build theirs from these weights. The weights are therefore
 * part of the format, and may never change. */
#pragma once

#include <stdint.h>

extern const uint64_t huf_french_weights[256];
extern const uint64_t huf_english_weights[256];
