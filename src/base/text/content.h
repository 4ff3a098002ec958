/* This module guesses whether a file holds text or binary data. The answer decides whether its
 * bytes are shown as characters or as numbers. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum {
    CONTENT_BINARY,
    CONTENT_UTF8_TEXT,        /* includes plain ASCII */
    CONTENT_SINGLE_BYTE_TEXT, /* read as Windows-1252, which includes Latin-1 */
} Content;

/* Guesses from the byte counts of the whole file, and from its first `start_size` bytes. */
Content guess_content(const uint64_t counts[256], const char *start, size_t start_size);
