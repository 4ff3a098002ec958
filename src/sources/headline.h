/* A headline is the one sentence above a source. It says what the code gains, and what compressing
 * will write, by which method. For a compressed file, the window says what it holds instead. */
#pragma once

#include "sources/summary.h"

typedef struct {
    char *sentence;
    char *result; /* the part of it that stands out, such as "26 bits"; or NULL */
} Headline;

/* `name` is the source's, or NULL if it has none. */
Headline headline_of(const Code *code, const char *name, const CompressedSize *compressed);
void headline_clear(Headline *headline);
