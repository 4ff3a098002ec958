/* Every way through the library: each coder that this processor runs, with one thread and with
 * several, from memory and from a stream. The plain coder is their judge. */
#pragma once

#include "base/bytes.h"
#include "huf/formats/formats.h"

#define THREAD_COUNTS 3

huf_status convert_plainly(huf_operation operation, huf_method method, Bytes in, Bytes *out);

unsigned count_paths(void);

/* Paths are numbered from 0, and any number is one. */
huf_status convert_by_path(unsigned path, huf_operation operation, huf_method method, Bytes in,
                           size_t capacity, Bytes *out);

/* It also checks the counts that the decompression of a classic file makes. */
void expect_of_every_path(huf_operation operation, huf_method method, Bytes in, huf_status status,
                          Bytes wanted);

/* In the classic format, by every path. Frees the bytes. */
void expect_round_trip(Bytes plain);
