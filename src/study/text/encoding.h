/* Text as people save it: UTF-8, UTF-16 or Windows-1252, with or without a BOM or CRLF. */
#pragma once

#include "study/text/utf8.h"

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16_LITTLE,
    ENCODING_UTF16_BIG,
    ENCODING_WINDOWS_1252, /* includes Latin-1; any bytes are valid in it */
} Encoding;

/* The Unicode encoding to try, judged from the first bytes. */
Encoding guess_encoding(const uint8_t *start, size_t size);

/* The character that a byte stands for in Windows-1252. Its five gaps read as in Latin-1. */
uint32_t single_byte_character(uint8_t byte);

/* Turns bytes into characters, piece by piece. It drops a BOM, and reads CR LF as LF.
 * Set the first three fields, and zero the rest. */
typedef struct {
    Encoding encoding;
    void (*take)(void *context, uint32_t character);
    void *context;

    bool has_failed; /* the bytes are not of this encoding */
    bool has_started;
    bool has_pending_return;
    char pending[UTF8_MAX];
    size_t pending_size;
} Decoder;

void decoder_feed(Decoder *decoder, const uint8_t *bytes, size_t size);
void decoder_finish(Decoder *decoder);

/* A whole text as UTF-8, or NULL if it holds a NUL, as no text does. */
char *decode_text(const void *bytes, size_t size);
