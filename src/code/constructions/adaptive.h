/* This module shows the adaptive method (Vitter's algorithm) step by step, on a short text. At step
 * 0 the tree is only the escape: the leaf that stands for every byte not yet seen. Each byte then
 * takes two steps: an odd one sends its bits, and an even one updates the tree. */
#pragma once

#include "code/code.h"

#define MAX_ADAPTIVE_BYTES 200

/* Returns a new code whose steps are those, for the first MAX_ADAPTIVE_BYTES bytes of a text. Its
 * own tree only serves to count them, and is not the adaptive one. */
Code *adaptive_code(const CountedText *text);

/* Returns the bits that are sent for the byte at this position, as '0' and '1'. For a new byte, a
 * space separates the path to the escape from the byte's own 8 bits. */
char *adaptive_bits_sent(const Code *code, size_t position);
