/* A second writer of the classic format, after docs/formats.md. It records where each field is. */
#pragma once

#include "study/bits/bit-fields.h"

typedef struct {
    Bytes bytes;
    Field *fields; /* the `node` of a leaf or of a code is its byte */
    size_t field_count;
    size_t header_bits;
    size_t data_bits;
    size_t padding_bits;
} ClassicFile;

/* Takes any tree that has two leaves or more, and a leaf for each byte of the text. */
ClassicFile classic_file_write(const Tree *tree, const char *text);
void classic_file_clear(ClassicFile *file);

#define AUTO_CLASSIC_FILE __attribute__((cleanup(classic_file_clear))) ClassicFile

/* Packs the characters 0 and 1 of a text, skips its spaces, and fills the last byte with zeros. */
Bytes pack_bits(const char *bits);

/* Returns a 0 or a 1 for each bit. */
char *unpack_bits(Bytes bytes);
