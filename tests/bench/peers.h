/* The coders that Ramure is measured against. *size is the room, then what was written. */
#pragma once

#include "samples.h"

void huff0_compress(Bytes in, Bytes *out);
void huff0_decompress(Bytes in, Bytes *out);
/* These give each half of the input to a thread, to show what a second core can add. */
void huff0_compress_halves(Bytes in, Bytes *out);
void huff0_decompress_halves(Bytes in, Bytes *out);

void zlib_compress(Bytes in, Bytes *out);
void zlib_decompress(Bytes in, Bytes *out);
