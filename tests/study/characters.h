/* Random texts, and a second writer of each encoding. */
#pragma once

#include "base/bytes.h"
#include "base/text/encoding.h"

/* Picks among a few characters of every length that the encoding has. None is a CR. */
void random_characters(uint32_t *characters, size_t count, Encoding encoding, uint64_t *seed);

/* The bytes have a NUL after them. */
Bytes encode_characters(const uint32_t *characters, size_t count, Encoding encoding);

/* Encodes them as an editor might: Unicode gets a BOM, and some of the LFs become CR LF. */
Bytes save_characters(const uint32_t *characters, size_t count, Encoding encoding, uint64_t *seed);

/* Returns the size of the next piece of a stream: from 1 to `left`, and small. */
size_t random_piece(size_t left, uint64_t *seed);
