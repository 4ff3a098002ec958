/* This module decodes a file, and compares what comes out with the original. It keeps only the few
 * bytes around their first difference, since a small file may decode to gigabytes. */
#pragma once

#include "sources/courses/decoding.h"
#include "study/diagnosis/original.h"

#define CONTEXT_SIZE 16

typedef struct {
    Decoding decoding;
    bool is_original;
    bool is_sound;    /* nothing is amiss in the file itself, whatever it holds */
    size_t same_size; /* how many of its first bytes are the original's */
    uint8_t next[CONTEXT_SIZE];
    size_t next_size;
} DecodedText;

DecodedText decode_and_compare(Bytes file, const Course *course, const Original *original);

/* Says where the two differ first, and quotes both around that place. */
char *describe_other_text(const DecodedText *text, const Original *original);
