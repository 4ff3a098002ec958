/* This module turns the bytes of a text into Unicode characters, whether it was saved as UTF-8,
 * UTF-16 or Windows-1252. It drops the byte order mark (BOM) with which some editors start a file,
 * and reads the line ending CR LF as one LF. */
#pragma once

#include "base/text/utf8.h"

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
    ENCODING_WINDOWS_1252, /* includes Latin-1; any bytes are valid in it */
} Encoding;

/* Returns the encoding to try first: UTF-16 if the first bytes look like it, or else UTF-8. */
Encoding guess_encoding(const uint8_t *start, size_t size);

/* Returns the character that a byte stands for in Windows-1252. The five bytes that this encoding
 * leaves undefined are read as in Latin-1. */
uint32_t single_byte_character(uint8_t byte);

/* A decoder is fed the bytes of a text piece by piece, and calls `take` with each character. To
 * make one, set the first three fields and zero the rest. */
typedef struct {
    Encoding encoding;
    void (*take)(void *context, uint32_t character);
    void *context; /* passed to `take` */

    bool has_failed;         /* the bytes are not of this encoding */
    bool has_started;        /* a character has been read, so no BOM can come now */
    bool has_pending_return; /* a CR is held back, in case an LF follows */
    char pending[UTF8_MAX];  /* the bytes of a character that is not complete yet */
    size_t pending_size;
} TextDecoder;

/* Decodes the next piece, which may end inside a character. After a failure it does nothing. */
void text_decoder_feed(TextDecoder *decoder, const uint8_t *bytes, size_t size);

/* Ends the text. It sets has_failed if the last character is incomplete. */
void text_decoder_finish(TextDecoder *decoder);

/* Returns a whole text as a new UTF-8 string, and falls back on Windows-1252 if it is not Unicode.
 * It returns NULL for bytes that hold a NUL character, since those are not text. */
char *decode_text(const void *bytes, size_t size);
