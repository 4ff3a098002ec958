/* What kind of thing a file holds. That decides how its bytes are labelled. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef enum {
    CONTENT_BINARY,
    CONTENT_UTF8_TEXT,        /* ASCII too */
    CONTENT_SINGLE_BYTE_TEXT, /* read as Windows-1252, which includes Latin-1 */
} Content;

/* Judges from the counts of the whole file and from its first bytes. */
Content guess_content(const uint64_t counts[256], const char *start, size_t start_size);
